#include "core/meshfree/cholesky.h"

#include "core/base/problem.h"

#include <cholmod.h>

#include <future>
#include <thread>

namespace soffit::meshfree {
namespace {

template <typename T>
T* allocated(T* pointer) {
    if (pointer == nullptr) throw std::bad_alloc();
    return pointer;
}

} // namespace

struct Cholesky::Factor {
    Factor() {
        cholmod_start(&common);
        common.print = 0;
        // AMD alone, because METIS keeps a random state that two solves would share.
        common.nmethods = 1;
        common.method[0].ordering = CHOLMOD_AMD;
        common.final_ll = 1;
    }
    ~Factor() {
        cholmod_free_triplet(&entries, &common);
        cholmod_free_sparse(&matrix, &common);
        cholmod_free_factor(&lower, &common);
        cholmod_finish(&common);
    }
    Factor(const Factor&) = delete;
    Factor& operator=(const Factor&) = delete;

    void compute() {
        matrix = allocated(cholmod_triplet_to_sparse(entries, 0, &common));
        cholmod_free_triplet(&entries, &common);
        lower = allocated(cholmod_analyze(matrix, &common));
        cholmod_factorize(matrix, lower, &common);
        if (common.status < CHOLMOD_OK) throw std::bad_alloc();
        if (lower->minor < lower->n)
            throw Refusal({}, Text("The equations have no single solution: a part of the body is barely held."),
                          Text("Check the supports, and look for parts that hang on by a sliver."));
    }

    cholmod_common common{};
    cholmod_triplet* entries = nullptr;
    cholmod_sparse* matrix = nullptr;
    cholmod_factor* lower = nullptr;
};

Cholesky::Cholesky(std::size_t size, const std::vector<MatrixEntry>& entries, const Progress& progress)
    : m_factor(std::make_shared<Factor>()) {
    constexpr int lowerTriangle = -1;
    cholmod_triplet* triplets = m_factor->entries =
        allocated(cholmod_allocate_triplet(size, size, entries.size(), lowerTriangle, CHOLMOD_REAL, &m_factor->common));
    for (const MatrixEntry& entry : entries) {
        static_cast<int*>(triplets->i)[triplets->nnz] = entry.row;
        static_cast<int*>(triplets->j)[triplets->nnz] = entry.column;
        static_cast<double*>(triplets->x)[triplets->nnz++] = entry.value;
    }
    // CHOLMOD cannot be interrupted. After Cancel its thread runs out alone, and owns all that it touches.
    std::packaged_task<void()> task([factor = m_factor] { factor->compute(); });
    std::future<void> done = task.get_future();
    std::thread(std::move(task)).detach();
    while (done.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready)
        progress.throwIfCancelled();
    done.get();
}

Eigen::VectorXd Cholesky::solve(Eigen::VectorXd right) const {
    const auto size = static_cast<std::size_t>(right.size());
    cholmod_dense view{.nrow = size,
                       .ncol = 1,
                       .nzmax = size,
                       .d = size,
                       .x = right.data(),
                       .xtype = CHOLMOD_REAL,
                       .dtype = CHOLMOD_DOUBLE};
    cholmod_dense* solution = allocated(cholmod_solve(CHOLMOD_A, m_factor->lower, &view, &m_factor->common));
    std::copy_n(static_cast<const double*>(solution->x), size, right.data());
    cholmod_free_dense(&solution, &m_factor->common);
    return right;
}

} // namespace soffit::meshfree
