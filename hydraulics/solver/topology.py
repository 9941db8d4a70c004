"""The shape of a network, apart from its numbers: checked once, and kept for the next solve."""

from collections import deque
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from hydraulics.solver.loops import DenseLoops, Forest, Loops
from hydraulics.system import FRICTION_LAWS, Junction, Pipe, Pump, System, Tank, part_name
from hydraulics.text import InputError, Text

MAX_PIPES = 10_000
MAX_PUMPS = 100
MAX_NODES = 10_000

# Past either size, sparse factors cost less than dense matrices.
_DENSE_LINKS = 200
_DENSE_LOOPS = 40

_TOO_LARGE = Text(
    "The system has too many {parts}: {count}, and the limit is {limit}.",
    "عدد {parts} في الشبكة {count}، والحد الأقصى {limit}.",
)
_WRONG_TYPE = Text("{part} must be a {kind}.", "{part}: يلزم كائن من النوع {kind}.")
_NO_TANK = Text(
    "The system has no tank: give at least one node a level.",
    "ليس في الشبكة خزان: حدّد المنسوب (level) لعقدة واحدة على الأقل.",
)
_NO_LINK = Text("The system has no pipes and no pumps.", "ليس في الشبكة أنابيب ولا مضخات.")
_ONE_LAW = Text(
    "{part} needs exactly one of darcy, fanning, roughness and hazen_williams; it has {laws}.",
    "{part}: يلزم قانون احتكاك واحد فقط من darcy وfanning وroughness وhazen_williams؛ "
    "والمذكور: {laws}.",
)
_SHARED_NAME = Text(
    "{part} has the same name as a pipe: rename one of them.",
    "{part}: اسمها هو اسم أحد الأنابيب؛ غيّر أحد الاسمين.",
)
_UNKNOWN_NODE = Text(
    "{part}: {node} is not among the system's nodes.", "{part}: {node} ليست من عقد الشبكة."
)
_SAME_ENDS = Text(
    "{part} starts and ends at the same node.", "{part}: عقدة البداية هي نفسها عقدة النهاية."
)
_CUT_OFF = Text(
    "{part} is cut off: no path joins it to a tank.",
    "{part} معزولة: لا يصلها أي مسار بخزان.",
)

_Link = tuple[str, str, str, str]  # name, start, end, and a friction law or "pump"


@dataclass(frozen=True, slots=True)
class Topology:
    """Names in the order of the solver's rows. Links are the pipes, law by law, then the pumps."""

    tanks: tuple[str, ...]
    junctions: tuple[str, ...]
    pipes: tuple[str, ...]
    pumps: tuple[str, ...]
    laws: tuple[str, ...]  # of each pipe
    rows: dict[str, slice]  # of the links under each law, and under "pump"
    forest: Forest
    loops: Loops

    def link_name(self, row: int) -> Text:
        if row < len(self.pipes):
            return part_name("pipe", self.pipes[row])
        return part_name("pump", self.pumps[row - len(self.pipes)])


def topology_of(system: System) -> Topology:
    """Raises InputError unless the parts make a network in which every head is determined."""
    _check_size(len(system.pipes), MAX_PIPES, Text("pipes", "الأنابيب"))
    _check_size(len(system.pumps), MAX_PUMPS, Text("pumps", "المضخات"))
    _check_size(len(system.nodes), MAX_NODES, Text("nodes", "العقد"))
    for name, node in system.nodes.items():
        _check_type(node, "node", name, Tank, Junction)
    links = []
    for name, pipe in system.pipes.items():
        _check_type(pipe, "pipe", name, Pipe)
        links.append((name, pipe.start, pipe.end, _law(name, pipe)))
    for name, pump in system.pumps.items():
        _check_type(pump, "pump", name, Pump)
        if name in system.pipes:
            raise InputError(_SHARED_NAME.format(part=part_name("pump", name)))
        links.append((name, pump.start, pump.end, "pump"))
    return _build(
        tuple(name for name, node in system.nodes.items() if isinstance(node, Tank)),
        tuple(name for name, node in system.nodes.items() if isinstance(node, Junction)),
        tuple(links),
    )


def _check_size(count: int, limit: int, parts: Text) -> None:
    if count > limit:
        raise InputError(_TOO_LARGE.format(parts=parts, count=count, limit=limit))


def _check_type(part: object, kind: str, name: str, *types: type) -> None:
    if not isinstance(part, types):
        wanted = " / ".join(each.__name__ for each in types)
        raise InputError(_WRONG_TYPE.format(part=part_name(kind, name), kind=wanted))


def _law(name: str, pipe: Pipe) -> str:
    laws = [law for law in FRICTION_LAWS if getattr(pipe, law) is not None]
    if len(laws) != 1:
        stated = " + ".join(laws) or Text("none", "لا شيء")
        raise InputError(_ONE_LAW.format(part=part_name("pipe", name), laws=stated))
    return laws[0]


@lru_cache(maxsize=32)
def _build(
    tanks: tuple[str, ...], junctions: tuple[str, ...], given: tuple[_Link, ...]
) -> Topology:
    if not tanks:
        raise InputError(_NO_TANK)
    links: list[_Link] = []
    rows = {}
    for law in (*FRICTION_LAWS, "pump"):
        first = len(links)
        links += [link for link in given if link[3] == law]
        rows[law] = slice(first, len(links))
    forest = _grow_forest(tanks, junctions, links)
    if not links:
        raise InputError(_NO_LINK)
    loops: Loops
    if len(links) <= _DENSE_LINKS and len(forest.chords) <= _DENSE_LOOPS:
        loops = DenseLoops(forest)
    else:
        # Importing scipy takes longer than a thousand small solves.
        from hydraulics.solver.sparse import SparseLoops

        loops = SparseLoops(forest)
    names = tuple(link[0] for link in links)
    pipes = rows["pump"].start
    laws = tuple(link[3] for link in links[:pipes])
    return Topology(tanks, junctions, names[:pipes], names[pipes:], laws, rows, forest, loops)


def _grow_forest(tanks: tuple[str, ...], junctions: tuple[str, ...], links: list[_Link]) -> Forest:
    """Reach out from all the tanks at once, breadth first, which keeps the loops short."""
    index = {name: number for number, name in enumerate(junctions + tanks)}
    neighbours: list[list[tuple[int, int]]] = [[] for _ in index]
    for row, (name, start, end, law) in enumerate(links):
        kind = "pump" if law == "pump" else "pipe"
        for node in (start, end):
            if node not in index:
                part, unknown = part_name(kind, name), part_name("node", node)
                raise InputError(_UNKNOWN_NODE.format(part=part, node=unknown))
        if start == end:
            raise InputError(_SAME_ENDS.format(part=part_name(kind, name)))
        neighbours[index[start]].append((row, index[end]))
        neighbours[index[end]].append((row, index[start]))

    root = {index[name]: number for number, name in enumerate(tanks)}
    feeder: dict[int, int] = {}
    waiting = deque(root)
    while waiting:
        here = waiting.popleft()
        for row, there in neighbours[here]:
            if there not in root:
                root[there], feeder[there] = root[here], row
                waiting.append(there)
    for name in junctions:
        if index[name] not in root:
            raise InputError(_CUT_OFF.format(part=part_name("junction", name)))

    starts = np.array([index[link[1]] for link in links], dtype=np.intp)
    ends = np.array([index[link[2]] for link in links], dtype=np.intp)
    return Forest(
        starts=starts,
        ends=ends,
        feeders=np.array([feeder[node] for node in range(len(junctions))], dtype=np.intp),
        chords=np.array(sorted(set(range(len(links))) - set(feeder.values())), dtype=np.intp),
        roots=np.array([root[node] for node in range(len(index))], dtype=np.intp),
    )
