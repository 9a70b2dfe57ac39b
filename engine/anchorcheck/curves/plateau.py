"""Where a rise stops being smooth: slack at its foot, a slide, a drop of load, or a knee.

A smooth curve grows steadily softer or steadily stiffer. A slide is a stretch much softer than those on both sides of
it; a knee is one much softer than that behind it. Each must stand clear of the noise of both channels.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator
from itertools import islice

from anchorcheck.base.curve import Curve, Flag
from anchorcheck.curves.noise import noise
from anchorcheck.curves.profile import CLEAR, LEVELS, Dip, Profile
from anchorcheck.curves.rise import IDLE, Rise

# Loads are in levels, hundredths of the rise.
_WIDTHS = (2, 4, 8, 16)  # of a slide
_BESIDE = 8
_SLIDE = 2.2  # times softer than the stretches on both sides
_NOTICEABLE = 0.03  # of the travel up to _NEAR_TOP, and thrice that above it
_NEAR_TOP = 90
_FALSE_CLIMB = 10  # standard deviations
_SHORTEST = 0.04  # mm; a gauge's own play, on however stiff a specimen
_MOST_SLIDES = 5

_SHORTEST_STAND = 8
_STANDS = 0.05  # of the travel that the curve beside it would give

_BEHIND, _AHEAD = 15, 5
# A knee is so many times softer than the stretch behind it, and than the rise as a whole.
_KNEES = ((3.5, 1.5), (8.0, 1.1))
_COLLAPSED = 7.0  # times softer than the whole curve behind, however gradually


def irregularities(curve: Curve, rise: Rise) -> Iterator[Flag]:
    """The slack, a gauge that stands, the first knee, and the slides and drops, where there are such."""
    if rise.highest <= max(rise.first, 0) or (profile := Profile(rise)).step <= 0:
        return
    slides = _slides_and_drops(profile)
    slide, knee = next(slides, None), _knee(profile)
    if knee and slide and slide.load < knee.load + _AHEAD * profile.step:
        knee = None
    yield from filter(None, (_slack(profile, curve), _stand(profile), knee, slide))
    yield from (later._replace(kind="later_slide") for later in islice(slides, _MOST_SLIDES - 1))


def _noticeable(profile: Profile) -> float:
    return max(_SHORTEST, _NOTICEABLE * (profile.travel[_NEAR_TOP] - profile.travel[0]))


def _slides_and_drops(profile: Profile) -> Iterator[Flag]:
    """Each once, though many stretches hold it, and the monotone curve shows a drop as a slide at too low a load."""
    moves, idle = profile.point_moves, IDLE * profile.rise.peak
    drops = [dip for dip in profile.dips if dip.cause == "drop" and profile.point_loads[dip.start] > idle]
    reported = -math.inf  # the travel up to which all is told
    for low, high, beside in _soft_stretches(profile):
        while drops and profile.travel[high] > moves[drops[0].start]:
            if moves[(drop := drops.pop(0)).start] >= reported:
                yield _drop(profile, drop)
            reported = max(reported, moves[drop.stop])
        while high < LEVELS - 1 and profile.softness(high, high + 1) > _SLIDE * beside:
            high += 1
        if profile.travel[low] >= reported and (slide := _slide(profile, low, high, beside)).load >= idle:
            yield slide
            reported = profile.travel[high + 1]
    yield from (_drop(profile, drop) for drop in drops if moves[drop.start] >= reported)


def _drop(profile: Profile, drop: Dip) -> Flag:
    rise, moves, crest = profile.rise, profile.point_moves, profile.crest(drop)
    return Flag("slide", rise.start + crest, rise.loads[crest], max(0.0, moves[drop.stop] - moves[drop.start]))


def _soft_stretches(profile: Profile) -> Iterator[tuple[int, int, float]]:
    """The levels between which each lies, and the softness beside it."""
    noticeable = _noticeable(profile)
    # The peak is itself the highest of many noisy readings, so the last of the climb to it may be no climb at all.
    last = LEVELS - max(1, _FALSE_CLIMB * noise(profile.rise.loads) / profile.step)
    for low in range(1, LEVELS):
        behind = profile.softness(low - _BESIDE, low)
        for width in _WIDTHS:
            if (high := low + width) >= last:
                break
            run = profile.travel[high] - profile.travel[low]
            if run <= max(_SLIDE * width * behind, noticeable):
                continue
            beside = max(behind, profile.softness(high, high + _BESIDE))
            excess = run - width * beside
            stands_out = run > _SLIDE * width * beside and excess > noticeable * (3 if high > _NEAR_TOP else 1)
            if stands_out and excess > CLEAR * profile.doubt(low, beside):
                yield low, high, beside


def _slide(profile: Profile, low: int, high: int, beside: float) -> Flag:
    start, end = profile.travel[low], profile.travel[high]
    at = profile.corner(profile.index(low - _AHEAD), bisect_left(profile.moves, (start + end) / 2))
    travel = end - start - (high - low) * profile.softness(low - _BESIDE, low)
    return Flag("slide", profile.in_curve(at), profile.loads[at], travel)


def _knee(profile: Profile) -> Flag | None:
    whole = profile.softness(0, LEVELS - _AHEAD)
    for level in range(_BEHIND, _NEAR_TOP + 1):
        ahead = min(profile.softness(start, start + _AHEAD) for start in (level, level + _AHEAD))
        behind, so_far = profile.softness(level - _BEHIND, level), profile.softness(0, level)
        if ahead <= whole or ahead < min(_KNEES[0][0] * behind, _COLLAPSED * so_far):
            continue
        doubt = profile.doubt(level, behind)
        behind, ahead = behind + doubt / _BEHIND, ahead - doubt / _AHEAD
        sudden = any(ahead > times * behind and ahead > flat * whole for times, flat in _KNEES)
        if sudden or ahead > max(_COLLAPSED * so_far, _KNEES[0][1] * whole):
            at = profile.corner(profile.index(level - 2 * _AHEAD), profile.index(level + 2 * _AHEAD))
            return Flag("knee", profile.in_curve(at), profile.loads[at])
    return None


def _stand(profile: Profile) -> Flag | None:
    """A gauge that makes contact late, or sticks: no travel at all, where the stiffest stretch beside it has much."""
    most = _STANDS * (profile.travel[_NEAR_TOP] - profile.travel[0])
    for low in range(_NEAR_TOP - _SHORTEST_STAND):
        high, missed = low, 0.0
        for end in range(low + _SHORTEST_STAND, _NEAR_TOP):
            if profile.travel[end] - profile.travel[low] > most:
                break
            sides = [end, end + _BESIDE, *[low - _BESIDE] * (low >= _BESIDE)]
            beside = min(profile.softness(side, side + _BESIDE) for side in sides)
            # A curve that softens by degrees creeps before the end; a gauge at rest does not.
            stands = profile.softness(low, end) < _STANDS * beside
            if stands and profile.softness(end - _BESIDE, end) < 3 * _STANDS * beside:
                high, missed = end, (end - low) * (beside - profile.softness(low, end))
        if missed > _noticeable(profile) and missed > 3 * CLEAR * profile.doubt(high, missed / (high - low)):
            at = profile.index(high)
            return Flag("gauge_still", profile.in_curve(at), profile.loads[at], missed)
    return None


def _slack(profile: Profile, curve: Curve) -> Flag | None:
    """The travel from the first point to the end of the idle loads, beyond what the next loads take."""
    foot = round(IDLE * LEVELS) + 1
    near, far = (profile.softness(start, start + _BEHIND) for start in (foot, foot + _BEHIND))
    softness = min(near, 2 * far)  # the nearer stretch may hold a slide
    excess = profile.travel[foot] - curve.displacements[0] - foot * softness
    reading_noise = math.sqrt(profile.length) * profile.doubt(foot, softness)
    if excess <= max(_noticeable(profile), CLEAR * reading_noise, 1.5 * foot * softness):
        return None
    at = max(0, profile.index(foot) - 1)
    return Flag("slack", profile.in_curve(at), profile.loads[at], excess)
