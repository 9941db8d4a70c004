"""Which labels and dimensions a figure gets, and where each would best like to be."""

from hydraulics.figure.canvas import Canvas
from hydraulics.figure.geometry import DOWN, LEFT, RIGHT, UP, Box, dot, extent, heading
from hydraulics.figure.labels import Spot, place
from hydraulics.figure.pipes import dimensions
from hydraulics.figure.pipes.captions import link_caption, named, stated
from hydraulics.figure.pipes.layout import Layout, Run
from hydraulics.figure.pipes.shapes import draw_demand, pump_radius
from hydraulics.figure.typeface import Caption
from hydraulics.problems.definition import Pump

_CORNERS = tuple(heading(0, way) for way in (-1 - 1j, 1 - 1j, -1 + 1j, 1 + 1j))


def annotate(canvas: Canvas, layout: Layout) -> None:
    """Lines first, then the labels, beginning with those that must be closest to their parts."""
    network = layout.network
    heights, lengths = dimensions.heights(layout), dimensions.lengths(layout)
    measured = {line for measure in heights + lengths for line in measure.caption}

    def unmeasured(caption: Caption) -> Caption:
        return tuple(line for line in caption if line not in measured)

    demands = []
    for name, node in network.nodes.items():
        if node.kind == "junction" and (sign := network.demand(node)):
            tip, way = draw_demand(canvas, layout, name, sign)
            # The arrow shows the sign of a supply, which is written as a negative demand.
            amount = node.demand.strip().removeprefix("-")
            spots = _around_tip(tip, way)
            if not network.tanks:  # a label beyond each end is too wide for a phone
                spots = [spot for spot in spots if not spot.way.real]
            demands.append((stated(network, amount), spots))
    wanted = [(m.caption, dimensions.draw_height(canvas, layout, m)) for m in heights]
    for name, node in network.nodes.items():
        if name in layout.basins:
            box = layout.basins[name].box
            wanted.append((unmeasured(stated(network, node.level)), _around_tank(box, UP)))
            wanted.append((named(name), _around_tank(box, DOWN)))
        else:
            caption = named(name) + unmeasured(stated(network, node.level or node.elevation))
            wanted.append((caption, _around_node(layout, name)))
    centre = extent(leg for run in layout.runs for leg in run.legs).centre if layout.runs else 0j
    # Inner pipes have the least room, so they choose first.
    for run in sorted(layout.runs, key=lambda run: abs(run.longest.bounds.centre - centre)):
        caption = link_caption(network, run.link)
        wanted.append((unmeasured(caption), _along_run(layout, run, centre)))
    wanted += demands
    held = dimensions.reserved(layout, lengths)
    for caption, spots in wanted:
        place(canvas, caption, spots, avoiding=held)
    dimensions.draw_lengths(canvas, layout, lengths)


def _around_tip(tip: complex, way: complex) -> list[Spot]:
    ways = (DOWN, UP, RIGHT, LEFT, *_CORNERS)
    return [Spot(tip + 2 * other, other, 6 * (1 - dot(way, other))) for other in ways]


def _around_tank(box: Box, first: complex) -> list[Spot]:
    x, y = box.centre.real, box.centre.imag
    spots = [
        Spot(complex(x + shift, edge), way, abs(shift) * 0.3 + (0 if way == first else 14))
        for edge, way in ((box.top - 1, UP), (box.bottom + 1, DOWN))
        for shift in (0, -12, 12, -24, 24, -40, 40)
    ]
    y = box.top + 8 if first == UP else y
    return [*spots, Spot(complex(box.left, y), LEFT, 12), Spot(complex(box.right, y), RIGHT, 12)]


def _around_node(layout: Layout, name: str) -> list[Spot]:
    radius = max((run.radius for run in layout.runs_at(name)), default=3)
    ways = (UP, *_CORNERS, DOWN, LEFT, RIGHT)
    return [Spot(layout.points[name] + way * radius, way, rank) for rank, way in enumerate(ways)]


def _along_run(layout: Layout, run: Run, centre: complex) -> list[Spot]:
    """Outside a loop, and otherwise above the pipe."""
    leg = run.longest
    middle, normal = (leg.start + leg.end) / 2, heading(leg.start, leg.end) * 1j
    link = run.link
    if len(layout.network.bundles[frozenset((link.start, link.end))]) > 1:
        centre = (layout.points[link.start] + layout.points[link.end]) / 2
    elif len(layout.network.bundles) < len(layout.points) and all(
        len(others) < 3 for others in layout.network.neighbours.values()
    ):
        centre = middle
    outwards = middle - centre + UP
    if isinstance(link, Pump):
        return [Spot(middle + way * pump_radius(run), way, way.imag) for way in (normal, -normal)]
    return [
        Spot(
            leg.start + share * (leg.end - leg.start) + way * (run.radius + 2 * abs(way.real)),
            way,
            30 * abs(share - 0.5) + (0 if dot(way, outwards) > 0 else 10),
        )
        for share in (0.5, 0.42, 0.58, 0.33, 0.67, 0.22, 0.78, 0.12, 0.88)
        for way in (normal, -normal)
    ]
