// Instants, to and from the time scales. An srm_instant is a plain record: add to either field to step it.
#ifndef SRM_CPP_TIME_HPP
#define SRM_CPP_TIME_HPP

#include "result.hpp"

namespace srm {

/// The C record with its size set, and every other field at its default.
struct time_options : srm_time_options {
    time_options() noexcept : srm_time_options() { size = sizeof(srm_time_options); }
};

/// The Julian date day + fraction.
struct julian_date {
    double day, fraction;
};

/// The Unix time seconds + fraction.
struct unix_time {
    int64_t seconds;
    double fraction;
};

inline namespace SRM_CPP_MODE {
namespace instant {

/// From ISO 8601 text.
inline result<srm_instant> parse(std::string_view text, const srm_time_options &options = time_options())
{
    return detail::with_text<srm_instant>(text, [&](const char *terminated) { return detail::get<srm_instant>(srm_instant_parse, terminated, &options); });
}

inline result<std::string> format(const srm_instant &when, srm_time_scale scale = SRM_TIME_SCALE_UTC, int32_t digits = 9,
        const srm_time_options &options = time_options())
{
    return detail::get_text(srm_instant_format, &when, scale, digits, &options);
}

inline result<srm_instant> from_calendar(const srm_calendar_time &calendar, srm_time_scale scale = SRM_TIME_SCALE_UTC,
        const srm_time_options &options = time_options())
{
    return detail::get<srm_instant>(srm_instant_from_calendar, &calendar, scale, &options);
}

inline result<srm_calendar_time> to_calendar(const srm_instant &when, srm_time_scale scale = SRM_TIME_SCALE_UTC,
        const srm_time_options &options = time_options())
{
    return detail::get<srm_calendar_time>(srm_instant_to_calendar, &when, scale, &options);
}

inline result<srm_instant> from_julian_date(julian_date date, srm_time_scale scale, const srm_time_options &options = time_options())
{
    return detail::get<srm_instant>(srm_instant_from_julian_date, date.day, date.fraction, scale, &options);
}

inline result<julian_date> to_julian_date(const srm_instant &when, srm_time_scale scale,
        const srm_time_options &options = time_options())
{
    julian_date date{};
    return detail::give<julian_date>(srm_instant_to_julian_date(&when, scale, &options, &date.day, &date.fraction), date);
}

inline result<srm_instant> from_unix_time(unix_time time, const srm_time_options &options = time_options())
{
    return detail::get<srm_instant>(srm_instant_from_unix_time, time.seconds, time.fraction, &options);
}

inline result<unix_time> to_unix_time(const srm_instant &when, const srm_time_options &options = time_options())
{
    unix_time time{};
    return detail::give<unix_time>(srm_instant_to_unix_time(&when, &options, &time.seconds, &time.fraction), time);
}

} // namespace instant

inline result<srm_calendar_time> leap_seconds_known_through() { return detail::get<srm_calendar_time>(srm_leap_seconds_known_through); }

} // namespace SRM_CPP_MODE
} // namespace srm

#endif
