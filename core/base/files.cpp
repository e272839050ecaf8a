#include "core/base/files.h"

#include "core/base/memory.h"
#include "core/base/problem.h"
#include "core/base/strings.h"

#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace soffit {
namespace fs = std::filesystem;
namespace {

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

File openFile(const fs::path& path, std::string_view mode) {
#ifdef _WIN32
    return {_wfopen(path.c_str(), std::wstring(mode.begin(), mode.end()).c_str()), std::fclose};
#else
    return {std::fopen(path.c_str(), std::string(mode).c_str()), std::fclose};
#endif
}

bool flushToDisk(std::FILE* file) {
#ifdef _WIN32
    return std::fflush(file) == 0 && _commit(_fileno(file)) == 0;
#else
    return std::fflush(file) == 0 && fsync(fileno(file)) == 0;
#endif
}

std::error_code lastError() {
    return {errno, std::generic_category()};
}

std::error_code writeNewFile(const fs::path& path, std::string_view bytes) {
    const File file = openFile(path, "wbx");
    const bool written =
        file && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() && flushToDisk(file.get());
    return written ? std::error_code() : lastError();
}

Refusal unreadable(const fs::path& path, const std::error_code& error) {
    return {{toUtf8(path)},
            Text("The file cannot be read: %1.").arg(error.message()),
            Text("Check its name, and that you may read it.")};
}

Refusal unwritable(const fs::path& path, const std::error_code& error) {
    return {{toUtf8(path)},
            Text("The file cannot be written: %1. Nothing was changed.").arg(error.message()),
            Text("Choose a file and a folder that you may write to, on a disk with free space.")};
}

} // namespace

std::string toUtf8(const fs::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

fs::path pathFromUtf8(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string extensionOf(const fs::path& path) {
    return lowerCase(toUtf8(path.extension()));
}

std::string readFile(const fs::path& path, std::uintmax_t maximumBytes) {
    std::error_code error;
    const std::uintmax_t size = fs::file_size(path, error);
    if (error) throw unreadable(path, error);
    if (size > maximumBytes)
        throw Refusal({toUtf8(path)},
                      Text("The file has %1 MB, and the limit for its kind is %2 MB.")
                          .arg((size + megabyte - 1) / megabyte)
                          .arg(maximumBytes / megabyte),
                      Text("Split it into smaller files."));
    const File file = openFile(path, "rb");
    std::string bytes;
    reserveLarge(bytes, size);
    bytes.resize(size);
    if (!file || std::fread(bytes.data(), 1, size, file.get()) != size) throw unreadable(path, lastError());
    return bytes;
}

namespace {

void replaceFile(const fs::path& path, std::string_view bytes, const std::function<void(const fs::path&)>& produce) {
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    // Renaming would replace a link, a device or a read-only file without a word.
    const fs::path target = fs::exists(old) ? fs::canonical(path, ignored) : path;
    if (fs::exists(old) && !fs::is_regular_file(old))
        throw unwritable(
            path, std::make_error_code(fs::is_directory(old) ? std::errc::is_a_directory : std::errc::not_supported));
    if (fs::exists(old) && !openFile(target, "r+b")) throw unwritable(path, lastError());

    const fs::path scratch = target.parent_path() / (".soffit-" + std::to_string(std::random_device()()) + ".part");
    std::error_code error = writeNewFile(scratch, bytes);
    try {
        if (!error && produce) produce(scratch);
    } catch (...) {
        fs::remove(scratch, ignored);
        throw;
    }
    if (const File produced = !error && produce ? openFile(scratch, "r+b") : File(nullptr, std::fclose))
        if (!flushToDisk(produced.get())) error = lastError();
    if (!error && fs::exists(old)) fs::permissions(scratch, old.permissions(), ignored);
    if (!error) fs::rename(scratch, target, error);
    if (!error) return;
    fs::remove(scratch, ignored);
    throw unwritable(path, error);
}

} // namespace

void writeFileAtomically(const fs::path& path, std::string_view bytes) {
    replaceFile(path, bytes, {});
}

void produceFileAtomically(const fs::path& path, const std::function<void(const fs::path&)>& produce) {
    replaceFile(path, "", produce);
}

} // namespace soffit
