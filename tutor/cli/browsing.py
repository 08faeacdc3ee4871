"""list, show, solve and errata."""

from collections.abc import Sequence
from pathlib import Path

import click

from tutor.cli import options
from tutor.cli.console import Console, write_json
from tutor.errors import quoted


@click.command("list", context_settings={"allow_extra_args": True})
@options.topic_option
@options.source_option
@click.option("--topics", "by_topic", is_flag=True, help="List the topics and texts instead.")
@options.json_option
@options.bank_option
def list_problems(topics: Sequence[str], sources: Sequence[str], by_topic: bool, as_json: bool) -> None:
    """List the problems, in course order.

    \b
    Examples:
      tutor list --topic weibull
      tutor list --topics
    """
    from tutor.render import catalogue

    bank = options.current_bank()
    if stray := click.get_current_context().args:  # as in "list weibull" or "list --topics weibull"
        meant = options.topics_meant(bank, stray[0])
        advice = f'Did you mean "--topic {meant[0]}"?' if meant else "To see one problem, use: tutor show ID"
        raise click.UsageError(f"{quoted(stray[0])} is not an option. {advice}")
    entries = options.selected(bank, topics, sources)
    if as_json:
        write_json(catalogue.topic_records(bank, entries) if by_topic else catalogue.problem_records(entries))
    else:
        Console().show(catalogue.topic_page(bank, entries) if by_topic else catalogue.problem_page(bank, entries))


@click.command()
@click.argument("id", shell_complete=options.complete_id)
@options.seed_option
@options.plot_option
@options.plot_file_option
@options.json_option
@options.bank_option
def show(id: str, seed: int | None, plot: str | None, plot_file: Path | None, as_json: bool) -> None:
    """Show a problem without its answers.

    \b
    Examples:
      tutor show ch52-10 --seed 7
      tutor show ch52-7 --plot R,h
    """
    from tutor.bank.variant import Variant
    from tutor.render import pages, records
    from tutor.render.pictures import plots

    bank, console = options.current_bank(), Console()
    variant = Variant(bank.problem(id), seed, cached=True)
    if not as_json:
        console.show(pages.unsolved_problem(bank, variant))
    console.plot(lambda kinds: plots.problem_figure(variant, kinds), plot, plot_file, as_json)
    if as_json:
        write_json(records.shown_record(bank, variant))


@click.command()
@options.ids_argument
@click.option("--all", "everything", is_flag=True, help="Every problem.")
@options.topic_option
@options.source_option
@options.seed_option
@options.json_option
@options.bank_option
def solve(
    ids: Sequence[str], everything: bool, topics: Sequence[str], sources: Sequence[str], seed: int | None, as_json: bool
) -> None:
    """Show references and worked solutions.

    \b
    Examples:
      tutor solve concepts-2
      tutor solve ch52-8 --seed 3 --json
    """
    from tutor.bank.variant import Variant
    from tutor.render import pages, records

    bank = options.current_bank()
    variants = [
        Variant(bank.problem(id), seed, cached=True)
        for id in options.chosen_ids(bank, ids, everything, topics, sources)
    ]
    if as_json:
        write_json([records.solved_record(variant) for variant in variants])
    else:
        Console().show(block for variant in variants for block in pages.solved_problem(bank, variant))


@click.command()
@click.argument("id", required=False, shell_complete=options.complete_id)
@options.json_option
@options.bank_option
def errata(id: str | None, as_json: bool) -> None:
    """List the texts' errors, those that change an answer first.

    \b
    Example:
      tutor errata ch52-2
    """
    from tutor.grading.errata import listed_errata
    from tutor.render import records
    from tutor.render.errata import errata_list

    bank = options.current_bank()
    flags = listed_errata(bank, id)
    if as_json:
        write_json([records.erratum_record(bank, flag) for flag in flags])
    elif flags:
        Console().show(errata_list(bank, flags))
    else:
        Console().tell(f"No errors are known in {id}.")
