// The ranges that batches take, and how they reach a C call.
#ifndef SRM_CPP_RANGES_HPP
#define SRM_CPP_RANGES_HPP

#include "result.hpp"

#include <iterator>
#include <type_traits>

namespace srm {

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

/// Three components that lie anywhere. The third may be left out: it then reads as 0, or is dropped.
template <class T> struct columns {
    column<T> first, second, third = {};
};

inline namespace SRM_CPP_MODE {
namespace detail {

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
