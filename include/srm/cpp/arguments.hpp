// What the calls of srm.hpp take: handles, text and ranges.
#ifndef SRM_CPP_ARGUMENTS_HPP
#define SRM_CPP_ARGUMENTS_HPP

#include "result.hpp"

#include <iterator>
#include <type_traits>

namespace srm {
inline namespace SRM_CPP_MODE {

/// Owns a C handle. It moves but does not copy; an empty one holds 0, which every call refuses.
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

/// A C string or a std::string, for the length of a call.
class text_view {
public:
    text_view(const char *text) noexcept : text_(text) {}
    text_view(const std::string &text) noexcept : text_(text.c_str()) {}

    const char *c_str() const noexcept { return text_; }

private:
    const char *text_;
};

/// Any contiguous range of T, such as an array, a std::vector or a std::span; or one T; or {pointer, count}.
template <class T> class span {
public:
    span() = default;
    span(T &only) noexcept : span(&only, 1) {}
    span(T *data, size_t size) noexcept : data_(data), size_(size) {}

    template <class Range, class Item = std::remove_pointer_t<decltype(std::data(std::declval<Range &>()))>,
            class = std::enable_if_t<std::is_same_v<Item, T> || std::is_same_v<const Item, T>>>
    span(Range &&range) : span(std::data(range), std::size(range)) // NOLINT(bugprone-forwarding-reference-overload)
    {
    }

    T *data() const noexcept { return data_; }
    size_t size() const noexcept { return size_; }

private:
    T *data_ = nullptr;
    size_t size_ = 0;
};

/// One component of each point: a range of doubles, or {range, &Record::member} for a field of your own records.
template <class T> class column {
public:
    column() = default;
    column(T *first, size_t size, ptrdiff_t stride) noexcept : first_(first), size_(size), stride_(stride) {}

    template <class Range, class = std::enable_if_t<std::is_convertible_v<Range, span<T>>>>
    column(Range &&range) : column(std::data(range), std::size(range), sizeof(double)) // NOLINT(bugprone-forwarding-reference-overload)
    {
    }

    template <class Range, class Record>
    column(Range &&range, double Record::*member)
        : column(std::size(range) == 0 ? nullptr : &(std::data(range)->*member), std::size(range), sizeof *std::data(range))
    {
    }

    T *data() const noexcept { return first_; }
    size_t size() const noexcept { return size_; }
    ptrdiff_t stride() const noexcept { return stride_; }

private:
    T *first_ = nullptr;
    size_t size_ = 0;
    ptrdiff_t stride_ = 0;
};

namespace detail {

/// An options record with its size set, and every other field at its default.
template <class Record> struct sized : Record {
    sized() noexcept : Record() { this->size = sizeof(Record); }
};

/// Stands for the length of a batch among the arguments of a C call.
struct count_tag {};
inline constexpr count_tag count;

/// Marks a range that the caller may leave empty.
template <class Range> struct optional_range {
    Range range;
};
template <class Range> optional_range<Range> maybe(Range range) { return {range}; }

template <class Other> size_t length(Other) { return 0; }
template <class T> size_t length(span<T> range) { return range.size(); }

template <class Other> bool fits(size_t, Other) { return true; }
template <class T> bool fits(size_t size, span<T> range) { return range.size() == size; }
template <class Range> bool fits(size_t size, optional_range<Range> given) { return given.range.size() == 0 || given.range.size() == size; }

template <class Other> Other argument(size_t, Other other) { return other; }
template <class T> T *argument(size_t, span<T> range) { return range.data(); }
template <class Range> auto argument(size_t, optional_range<Range> given) { return given.range.size() == 0 ? nullptr : given.range.data(); }
inline size_t argument(size_t size, count_tag) { return size; }

inline result<void> unequal_lengths() { return fail<void>(SRM_STATUS_INVALID_INPUT, "The ranges of a batch differ in length."); }

/// Calls a function with each range's address in its place, if they are all equally long.
template <class Function, class... Arguments> result<void> batch(Function function, Arguments... arguments)
{
    // This is their length if they share one, and otherwise differs from some.
    const size_t size = (length(arguments) | ...);
    return (fits(size, arguments) && ...) ? done(function(argument(size, arguments)...)) : unequal_lengths();
}

} // namespace detail
} // namespace SRM_CPP_MODE
} // namespace srm

#endif
