// Every public name of srm.hpp, with its exact type. This must go on compiling, with exceptions and without.
// The functions are in cpp-calls.inc, which is recorded. Add the rest here by hand, and never alter a line.
#include <srm/srm.hpp>

#include <array>
#include <type_traits>
#include <vector>

using srm::columns;
using srm::frame;
using srm::geoid;
using srm::julian_date;
using srm::result;
using srm::span;
using srm::time_options;
using srm::transform;
using srm::transform_options;
using srm::unix_time;

/// A value of any type, for expressions that are never run.
template <class T> T a();

// NOLINTBEGIN(bugprone-macro-parentheses)
#define HAS(name, ...) static_assert(!std::is_void_v<decltype(static_cast<__VA_ARGS__>(&name))>)
// NOLINTEND(bugprone-macro-parentheses)
#define TAKES(...) static_assert(std::is_pointer_v<std::add_pointer_t<decltype(__VA_ARGS__)>>)
#define GIVES(type, ...) static_assert(std::is_same_v<type, decltype(__VA_ARGS__)>)

#include "cpp-calls.inc"

template <class Owner, class Handle> struct owns {
    static_assert(std::is_nothrow_default_constructible_v<Owner> && std::is_nothrow_constructible_v<Owner, Handle>);
    static_assert(std::is_nothrow_move_constructible_v<Owner> && std::is_nothrow_move_assignable_v<Owner>);
    static_assert(std::is_convertible_v<const Owner &, Handle> && std::is_constructible_v<bool, const Owner &>);
    GIVES(Handle, a<const Owner &>().get());
    GIVES(Handle, a<Owner &>().release());
};
template struct owns<frame, srm_srf>;
template struct owns<geoid, srm_geoid>;
template struct owns<transform, srm_transform>;

static_assert(std::is_base_of_v<std::runtime_error, srm::error> && std::is_constructible_v<srm::error, srm_status, const char *>);
HAS(srm::error::status, srm_status (srm::error::*)() const noexcept);

#ifdef SRM_NO_EXCEPTIONS
static_assert(std::is_constructible_v<bool, const result<void> &> && std::is_constructible_v<bool, const result<frame> &>);
GIVES(const srm::error &, a<const result<void> &>().error());
GIVES(const srm::error &, a<const result<frame> &>().error());
GIVES(void, a<const result<void> &>().value());
GIVES(const frame &, a<const result<frame> &>().value());
GIVES(const frame &, *a<const result<frame> &>());
GIVES(frame, a<result<frame>>().value());
GIVES(frame, *a<result<frame>>());
GIVES(const frame *, a<const result<frame> &>().operator->());
#else
static_assert(std::is_same_v<result<frame>, frame> && std::is_void_v<result<void>>);
#endif

static_assert(std::is_base_of_v<srm_time_options, time_options> && std::is_nothrow_default_constructible_v<time_options>);
static_assert(std::is_base_of_v<srm_transform_options, transform_options> && std::is_nothrow_default_constructible_v<transform_options>);

GIVES(double, julian_date::day);
GIVES(double, julian_date::fraction);
GIVES(int64_t, unix_time::seconds);
GIVES(double, unix_time::fraction);
static_assert(julian_date{1, 0}.day == 1 && unix_time{1, 0}.seconds == 1);

static_assert(std::is_default_constructible_v<span<double>> && std::is_constructible_v<span<double>, double *, size_t>);
static_assert(std::is_convertible_v<double &, span<double>> && std::is_convertible_v<double, span<const double>>);
static_assert(std::is_convertible_v<double (&)[2], span<double>> && std::is_convertible_v<std::vector<double> &, span<double>>);
static_assert(std::is_convertible_v<const std::array<double, 2> &, span<const double>> && std::is_convertible_v<span<double>, span<const double>>);
HAS(span<double>::data, double *(span<double>::*)() const noexcept);
HAS(span<double>::size, size_t (span<double>::*)() const noexcept);

using column = srm::column<double>;
static_assert(std::is_default_constructible_v<column> && std::is_constructible_v<column, double *, size_t, ptrdiff_t>);
static_assert(std::is_convertible_v<std::vector<double> &, column>);
static_assert(std::is_constructible_v<column, std::vector<srm_vector_3d> &, double srm_vector_3d::*>);
HAS(column::data, double *(column::*)() const noexcept);
HAS(column::size, size_t (column::*)() const noexcept);
HAS(column::stride, ptrdiff_t (column::*)() const noexcept);

GIVES(column, columns<double>::first);
GIVES(column, columns<double>::second);
GIVES(column, columns<double>::third);
TAKES(columns<double>{a<column>(), a<column>()});
