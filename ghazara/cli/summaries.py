"""The commands that need no database. All but `export` print JSON Lines."""

__all__ = ["COMMANDS", "main"]

COMMANDS = {
    "problems": "list the built-in problems",
    "variants": "print distinct, audited variants of a problem, with their answers",
    "mark": "mark the answers on each line of a file",
    "solve": "solve the pipe system on each line of a file",
    "roster": "print the students in a class list, without enrolling them",
    "export": "print audited variants of a problem as Moodle XML",
}


def main(argv: list[str]) -> int:
    """Run the command that `argv[0]` names, and return its exit status."""
    # Imported late, so that asking which commands these are does not load numpy.
    from ghazara.cli.commands import run

    return run(argv, COMMANDS)
