"""The same work on many files, shared between the caller's process and a pool."""

import copy
import gc
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from itertools import chain
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
_WORTH_A_POOL = 80  # items; each process must first load the catalogue
_CHUNK = 10
_CHUNKS_AHEAD = 3  # for each worker
_RARE_COLLECTIONS = 200_000  # objects made between two runs of the cycle collector, in a worker


def in_parallel(
    work: Callable[[Sequence[Item]], list[Result]], items: Sequence[Item], processes: int
) -> Iterator[Result]:
    """`work` takes a few items, and gives a result for each. The caller is one of the processes, and begins at once."""
    chunks = [items[start : start + _CHUNK] for start in range(0, len(items), _CHUNK)]
    if processes < 2 or len(items) < _WORTH_A_POOL:
        yield from chain.from_iterable(map(work, chunks))
        return
    # Unlike multiprocessing, loky neither forks the caller's threads nor runs the caller's script again.
    from loky import ProcessPoolExecutor

    workers = processes - 1
    waiting: deque[Future[list[Result]]] = deque()
    as_new = copy.deepcopy(work)  # a worker that is replaced must not be sent all that the caller has learnt
    with ProcessPoolExecutor(workers, initializer=_Worker.start, initargs=(as_new,)) as pool:
        for position, chunk in enumerate(chunks):
            ahead = min(_CHUNKS_AHEAD, len(chunks) - position - 1)  # fewer at the end, so that all finish together
            if sum(not future.done() for future in waiting) < ahead * workers:
                waiting.append(pool.submit(_Worker.run, chunk))
            else:
                waiting.append(Future())
                waiting[-1].set_result(work(chunk))
            while waiting and waiting[0].done():
                yield from waiting.popleft().result()
        for future in waiting:
            yield from future.result()


class _Worker:
    """In a process of the pool. It is handed the work once, so that what it learns serves all its items."""

    work: Callable[[Any], list[Any]]
    has_catalogue = False

    @classmethod
    def start(cls, work: Callable[[Any], list[Any]]) -> None:
        gc.set_threshold(_RARE_COLLECTIONS)
        cls.work = work

    @classmethod
    def run(cls, chunk: Sequence[Any]) -> list[Any]:
        results = cls.work(chunk)
        if not cls.has_catalogue:
            cls.has_catalogue = True
            gc.freeze()  # loky collects every second, and would go through the whole catalogue each time
        return results
