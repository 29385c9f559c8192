"""The one page that tells a fisher how to do a turning trial. It is our own advice, from no standard."""

from django.utils.translation import gettext as _

from rudderweb.charts.model import ACCENT, NAVY, SEA, WATER
from rudderweb.reports.blocks import Block, Heading, Items, Paragraph, Picture

_STEP_MARKS = ((2, 118, 98), (3, 222, 132), (4, 322, 98), (4, 412, 28))


def guide_blocks() -> list[Block]:
    safety = [
        _("Go by day, in calm water with little wind, far from boats, nets, reefs and swimmers."),
        _("Everyone wears a life jacket and sits low. Take a second person as lookout, and tell someone ashore."),
        _("Carry your usual load, tied down, and bail the boat dry. Check the rudder and its bolts."),
        _("First try one slow turn each way. Do the trial at half throttle or less, never at top speed."),
    ]
    steps = [
        _("Start a GPS app that records a point every second. Tie the phone in a dry bag in the middle of the boat."),
        _("Run straight for half a minute. From now on, leave the throttle alone."),
        _("Push the tiller smoothly all the way over, and hold it there for three full circles."),
        _("Run straight for half a minute again. Then make three circles the other way."),
        _("Stop the recording, export it as GPX, and send it from your design’s page."),
    ]
    stop = _(
        "If the boat leans far, takes in water or buries an outrigger: close the throttle, centre the tiller, and stop."
    )
    no_phone = _(
        "No GPS? At slack water, circle in the same way. Drop a float on each side of the third circle, opposite each "
        "other, and measure between them with a line once the propeller has stopped."
    )
    return [
        Heading(_("Safety first")),
        Items(safety),
        Paragraph(stop, "warn"),
        Heading(_("The trial takes ten minutes")),
        Items(steps, numbered=True),
        Picture(_pattern, _("Seen from above: straight, three circles, straight, three circles the other way."), 70),
        Paragraph(no_phone),
    ]


def _pattern() -> str:
    marks = "".join(
        f'<circle cx="{x}" cy="{y}" r="12" fill="{NAVY}"/><text x="{x}" y="{y + 5}" fill="#fff">{step}</text>'
        for step, x, y in _STEP_MARKS
    )
    laps = "".join(f'<text x="{x}" y="{y}" fill="{SEA}" font-size="20">3×</text>' for x, y in ((176, 123), (366, 47)))
    arrows = "".join(
        f'<path d="M{x} {y}l{-12 * way} -6v12z" fill="{SEA}"/>'
        for x, y, way in ((132, 78, 1), (170, 154, -1), (290, 78, 1), (360, 2, -1), (452, 78, 1))
    )
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 -14 470 184" font-family="sans-serif" font-size="15" '
        f'font-weight="bold" text-anchor="middle"><rect y="-14" width="470" height="184" rx="10" fill="{WATER}"/>'
        f'<g fill="none" stroke="{SEA}" stroke-width="3"><path d="M60 78H445"/><circle cx="176" cy="116" r="38"/>'
        '<circle cx="366" cy="40" r="38"/></g>'
        f'<path d="M18 71h34q14 1 24 7q-10 6-24 7H18z" fill="{ACCENT}"/>{arrows}{laps}{marks}</svg>'
    )
