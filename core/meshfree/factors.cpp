#include "core/meshfree/factors.h"

#include "core/base/problem.h"

#include <cholmod.h>
#include <umfpack.h>

#include <future>
#include <utility>

#if __has_include(<dlfcn.h>)
#include <dlfcn.h>
#endif

namespace soffit::meshfree {
namespace {

using Index = SuiteSparse_long;

template <typename T>
T* allocated(T* pointer) {
    if (pointer == nullptr) throw std::bad_alloc();
    return pointer;
}

Refusal singularMatrix() {
    return {{},
            Text("The equations have no single solution: a part of the body is barely held."),
            Text("Check the supports, and look for parts that hang on by a sliver.")};
}

/// A BLAS that shares out its sums rounds differently on each number of cores. CHOLMOD's own four threads only wait.
void keepLibrariesToOneThread() {
#if __has_include(<dlfcn.h>)
    for (const auto& [name, value] : {std::pair("openblas_set_num_threads", 1), {"omp_set_max_active_levels", 0}})
        if (void* set = dlsym(RTLD_DEFAULT, name)) reinterpret_cast<void (*)(int)>(set)(value);
#endif
}

void waitFor(const std::shared_future<void>& work, const Progress& progress) {
    while (work.valid() && work.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready)
        progress.throwIfCancelled();
}

/// SuiteSparse cannot be interrupted. After Cancel its thread runs out alone, and owns all that it touches. The next
/// one and the program's end wait for it, so that neither memory piles up nor the libraries go from under it.
void runApart(std::function<void()> work, const Progress& progress) {
    static std::mutex mutex;
    static std::shared_future<void> latest;
    std::unique_lock lock(mutex);
    waitFor(latest, progress);
    const std::shared_future<void> own = latest = std::async(std::launch::async, [owned = std::move(work)]() mutable {
        keepLibrariesToOneThread();
        std::exchange(owned, {})();
    });
    lock.unlock();
    waitFor(own, progress);
    own.get();
}

struct Factors {
    Factors(std::size_t rowCount, std::vector<MatrixEntry> given) : size(rowCount), entries(std::move(given)) {
        cholmod_l_start(&common);
        common.print = 0;
        common.final_ll = 1;
        common.nmethods = 1;
        umfpack_dl_defaults(control.data());
        control[UMFPACK_IRSTEP] = 0;
        control[UMFPACK_STRATEGY] = UMFPACK_STRATEGY_SYMMETRIC;
    }
    ~Factors() {
        umfpack_dl_free_numeric(&lowerAndUpper);
        cholmod_l_free_sparse(&matrix, &common);
        cholmod_l_free_factor(&lower, &common);
        cholmod_l_finish(&common);
    }
    Factors(const Factors&) = delete;
    Factors& operator=(const Factors&) = delete;

    /// With a `stride` above 1, only the first entry of each block.
    cholmod_sparse* compressed(int symmetry, int stride) {
        const std::size_t rows = size / stride;
        cholmod_triplet* triplets =
            allocated(cholmod_l_allocate_triplet(rows, rows, entries.size(), symmetry, CHOLMOD_REAL, &common));
        for (const MatrixEntry& entry : entries) {
            if (stride > 1 && (entry.row % stride != 0 || entry.column % stride != 0)) continue;
            static_cast<Index*>(triplets->i)[triplets->nnz] = entry.row / stride;
            static_cast<Index*>(triplets->j)[triplets->nnz] = entry.column / stride;
            static_cast<double*>(triplets->x)[triplets->nnz++] = entry.value;
        }
        cholmod_sparse* result = cholmod_l_triplet_to_sparse(triplets, 0, &common);
        cholmod_l_free_triplet(&triplets, &common);
        return allocated(result);
    }

    /// Orders the particles, which is quicker than ordering their rows. Nested dissection pays only for many.
    std::vector<Index> orderOfRows(int blockSize, std::size_t fewestToDissect) {
        const std::size_t count = size / blockSize;
        std::vector<Index> particles(count);
        cholmod_sparse* graph = compressed(lowerTriangle, blockSize);
        bool isOrdered = false;
        if (count > fewestToDissect) {
            // METIS keeps a random state that two solves would share.
            static std::mutex metis;
            const std::scoped_lock lock(metis);
            isOrdered = cholmod_l_metis(graph, nullptr, 0, 0, particles.data(), &common) != 0;
        }
        isOrdered = isOrdered || cholmod_l_amd(graph, nullptr, 0, particles.data(), &common) != 0;
        cholmod_l_free_sparse(&graph, &common);
        if (!isOrdered) throw std::bad_alloc();
        std::vector<Index> rows(size);
        for (std::size_t row = 0; row < size; ++row)
            rows[row] = particles[row / blockSize] * blockSize + static_cast<Index>(row % blockSize);
        return rows;
    }

    void computeCholesky(int blockSize) {
        std::vector<Index> order = orderOfRows(blockSize, blockSize == 3 ? 4000 : 1'000'000);
        matrix = compressed(lowerTriangle, 1);
        entries = std::vector<MatrixEntry>();
        common.method[0].ordering = CHOLMOD_GIVEN;
        lower = allocated(cholmod_l_analyze_p(matrix, order.data(), nullptr, 0, &common));
        cholmod_l_factorize(matrix, lower, &common);
        if (common.status < CHOLMOD_OK) throw std::bad_alloc();
        if (lower->minor < lower->n) throw singularMatrix();
        cholmod_l_free_sparse(&matrix, &common);
    }

    void computeLu() {
        // Its fits are far wider than those of the Cholesky factor, so dissection pays sooner.
        const std::vector<Index> order = orderOfRows(2, 5000);
        matrix = compressed(0, 1);
        entries = std::vector<MatrixEntry>();
        const auto* starts = static_cast<const Index*>(matrix->p);
        const auto* rows = static_cast<const Index*>(matrix->i);
        const auto* values = static_cast<const double*>(matrix->x);
        const auto count = static_cast<Index>(size);
        void* pattern = nullptr;
        Index status =
            umfpack_dl_qsymbolic(count, count, starts, rows, values, order.data(), &pattern, control.data(), nullptr);
        if (status == UMFPACK_OK)
            status = umfpack_dl_numeric(starts, rows, values, pattern, &lowerAndUpper, control.data(), nullptr);
        umfpack_dl_free_symbolic(&pattern);
        if (status == UMFPACK_ERROR_out_of_memory) throw std::bad_alloc();
        if (status != UMFPACK_OK) throw singularMatrix();
        cholmod_l_free_sparse(&matrix, &common);
    }

    static constexpr int lowerTriangle = -1;
    std::size_t size;
    std::vector<MatrixEntry> entries;
    cholmod_common common{};
    std::array<double, UMFPACK_CONTROL> control{};
    cholmod_sparse* matrix = nullptr;
    cholmod_factor* lower = nullptr;
    void* lowerAndUpper = nullptr;
};

} // namespace

LinearMap choleskyInverse(std::size_t size, int blockSize, std::vector<MatrixEntry> entries, const Progress& progress) {
    const auto factors = std::make_shared<Factors>(size, std::move(entries));
    runApart([factors, blockSize] { factors->computeCholesky(blockSize); }, progress);
    return [factors, size](const Eigen::VectorXd& right) {
        Eigen::VectorXd x = right;
        cholmod_dense view{.nrow = size,
                           .ncol = 1,
                           .nzmax = size,
                           .d = size,
                           .x = x.data(),
                           .xtype = CHOLMOD_REAL,
                           .dtype = CHOLMOD_DOUBLE};
        cholmod_dense* solution = allocated(cholmod_l_solve(CHOLMOD_A, factors->lower, &view, &factors->common));
        std::copy_n(static_cast<const double*>(solution->x), size, x.data());
        cholmod_l_free_dense(&solution, &factors->common);
        return x;
    };
}

LinearMap luInverse(std::size_t size, std::vector<MatrixEntry> entries, const Progress& progress) {
    const auto factors = std::make_shared<Factors>(size, std::move(entries));
    runApart([factors] { factors->computeLu(); }, progress);
    return [factors](const Eigen::VectorXd& right) {
        Eigen::VectorXd x(right.size());
        if (umfpack_dl_solve(UMFPACK_A, nullptr, nullptr, nullptr, x.data(), right.data(), factors->lowerAndUpper,
                             factors->control.data(), nullptr) != UMFPACK_OK)
            throw std::bad_alloc();
        return x;
    };
}

} // namespace soffit::meshfree
