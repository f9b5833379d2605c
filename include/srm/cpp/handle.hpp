// What frames, transforms and geoids share: each owns a C handle.
#ifndef SRM_CPP_HANDLE_HPP
#define SRM_CPP_HANDLE_HPP

#include "result.hpp"

namespace srm {
inline namespace SRM_CPP_MODE {
namespace detail {

/// It moves but does not copy; an empty one holds 0, which calls refuse, and which options take for none.
template <class Handle, srm_status (*Release)(Handle)> class handle {
public:
    handle() = default;
    explicit handle(Handle owned) noexcept : handle_(owned) {}
    handle(handle &&other) noexcept : handle_(other.release()) {}

    handle &operator=(handle &&other) noexcept
    {
        handle taken(std::move(other));
        std::swap(handle_, taken.handle_);
        return *this;
    }

    ~handle()
    {
        if (handle_.id != 0) {
            Release(handle_);
        }
    }

    explicit operator bool() const noexcept { return handle_.id != 0; }

    /// The C handle, which this still owns.
    operator Handle() const noexcept { return handle_; }
    Handle get() const noexcept { return handle_; }

    /// The C handle, which the caller now owns.
    [[nodiscard]] Handle release() noexcept { return std::exchange(handle_, Handle{}); }

private:
    Handle handle_{};
};

} // namespace detail
} // namespace SRM_CPP_MODE
} // namespace srm

#endif
