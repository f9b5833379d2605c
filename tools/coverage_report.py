"""For coverage.sh: prints the unreached lines of each file of a Cobertura report, then a figure for each project."""
import sys
from collections import defaultdict
from pathlib import Path
from xml.etree import ElementTree

SOURCES = Path(__file__).resolve().parent.parent / "src"


def read(report: str) -> dict[Path, dict[int, bool]]:
    """Whether each line was reached in any process. Generated code lies outside src/, and is left out."""
    files: dict[Path, dict[int, bool]] = defaultdict(lambda: defaultdict(bool))
    for element in ElementTree.parse(report).iter("class"):
        path = Path(element.attrib["filename"])
        if path.is_relative_to(SOURCES):
            for line in element.iter("line"):
                files[path.relative_to(SOURCES)][int(line.attrib["number"])] |= line.attrib["hits"] != "0"
    return files


def main() -> None:
    projects: dict[str, list[bool]] = defaultdict(list)
    for path, lines in sorted(read(sys.argv[1]).items()):
        projects[path.parts[0]] += lines.values()
        if unreached := sorted(number for number, is_reached in lines.items() if not is_reached):
            print(f"src/{path}:", *unreached)
    for project, reached in projects.items():
        print(f"{project}: {sum(reached)} of {len(reached)} lines, {sum(reached) / len(reached):.1%}")


if __name__ == "__main__":
    main()
