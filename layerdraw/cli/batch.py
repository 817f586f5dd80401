"""`layerdraw draw --out-dir`: many inputs in one call, where a bad one does not stop the rest."""

from __future__ import annotations

import os
import signal
import warnings
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field
from functools import partial

from layerdraw.cli.console import ANSWER_IS_NO, BAD_INPUT, Console, describe_failure
from layerdraw.cli.job import Job
from layerdraw.cli.output import counted
from layerdraw.errors import InputError, LayerdrawError, LayerdrawWarning
from layerdraw.files import limits, stem_of
from layerdraw.kernels import warn_if_interpreted


@dataclass(slots=True)
class _Outcome:
    summary: str | None = None
    failure: tuple[str, int] | None = None
    warnings: list[str] = field(default_factory=list)


def draw_all(job: Job, inputs: Sequence[str], folder: str, jobs: int, console: Console) -> None:
    """Messages come in the order of the inputs, whatever the number of processes."""
    outputs = _outputs(inputs, folder, job.to)
    _refuse_like_among_outputs(job.options.like, outputs, folder)
    try:
        os.makedirs(folder, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot make this folder: {error.strerror}".lower(), folder) from None
    warn_if_interpreted()
    failed = 0
    for input, outcome in zip(outputs, _outcomes(job, outputs, jobs), strict=True):
        for message in outcome.warnings:
            console.warning(message if message.startswith(input) else f"{input}: {message}")
        if outcome.summary:
            console.summary(f"{outputs[input]}: {outcome.summary}")
        if outcome.failure:
            console.error(*outcome.failure)
            failed += 1
    if failed:
        console.summary(f"{failed:,} of {counted(len(outputs), 'file')} failed")


def _outputs(inputs: Sequence[str], folder: str, format: str) -> dict[str, str]:
    """Each input's output file. Nothing is drawn if one would overwrite another, or an input.

    Inputs that differ only in their suffix keep it: `a.dot.svg` and `a.gml.svg`.
    """
    stems = Counter(map(stem_of, set(inputs)))
    outputs = {}
    real_inputs = set(map(os.path.realpath, inputs))
    writers: dict[str, str] = {}
    for input in dict.fromkeys(inputs):
        if input == "-":
            raise InputError("--out-dir needs named files, not standard input")
        name = stem_of(input) if stems[stem_of(input)] == 1 else os.path.basename(input)
        output = outputs[input] = os.path.join(folder, f"{name}.{format}")
        if writers.setdefault(output, input) != input:
            raise InputError(f"{writers[output]} and {input} would both be written to {output}")
        if os.path.realpath(output) in real_inputs:
            raise InputError("this input would be overwritten; choose another --out-dir", output)
    return outputs


def _refuse_like_among_outputs(like: object, outputs: Mapping[str, str], folder: str) -> None:
    """What the others see of a file that the batch rewrites would depend on timing."""
    written = set(map(os.path.realpath, outputs.values()))
    if isinstance(like, str) and len(written) > 1 and os.path.realpath(like) in written:
        advice = f"give --like {folder}, and each drawing keeps its own arrangement"
        raise InputError(f"this is one of several outputs; {advice}", like)


def _outcomes(job: Job, outputs: Mapping[str, str], jobs: int) -> Iterator[_Outcome]:
    draw = partial(_draw, job, {name: limits.limit(name) for name in limits.DEFAULTS})
    workers = min(jobs or os.cpu_count() or 1, len(outputs))
    if workers == 1:
        yield from map(draw, outputs, outputs.values())
        return
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(workers, initializer=_start_worker)
    try:
        for input, future in [(a, pool.submit(draw, a, b)) for a, b in outputs.items()]:
            try:
                yield future.result()
            except BrokenExecutor:
                cause = "not drawn: a worker was killed, perhaps for lack of memory"
                yield _Outcome(failure=(f"{input}: {cause}", BAD_INPUT))
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    # The parent answers Ctrl-C for all, and has already said whether the work is slow.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with warnings.catch_warnings(action="ignore"):
        warn_if_interpreted()


def _draw(job: Job, bounds: Mapping[str, float], input: str, output: str) -> _Outcome:
    outcome = _Outcome()
    with warnings.catch_warnings(record=True) as caught, limits.changed(bounds):
        warnings.simplefilter("always", LayerdrawWarning)
        try:
            outcome.summary, complaint = job.run(input, output, nullcontext())
            outcome.failure = (complaint, ANSWER_IS_NO) if complaint else None
        except LayerdrawError as error:
            outcome.failure = describe_failure(error)
        except MemoryError as error:
            outcome.failure = f"{input}: {describe_failure(error)[0]}", BAD_INPUT
        except Exception as error:
            outcome.failure = f"{input}: internal error: {error!r}", BAD_INPUT
    outcome.warnings = list(dict.fromkeys(str(warning.message) for warning in caught))
    return outcome
