"""Turns the README and docs/ into the plugin's HTML manual, with a page per algorithm. Usage: manual.py FOLDER"""
import html
import re
import shutil
import sys
from pathlib import Path
from typing import Iterator

import markdown

ROOT = Path(__file__).resolve().parent.parent
NAVIGATION = ('<nav><a href="index.html">Airport Risk</a> · <a href="tutorial.html">Tutorial</a> · '
              '<a href="algorithms.html">Algorithms</a> · <a href="inputs.html">Inputs</a></nav>')
BACKGROUND = {"Calibration": "calibration tracks", "Enforcement": "enforcement", "Models": "automation",
              "People at risk": "people", "Prepare inputs": "inputs aircraft wind",
              "Risk and contours": "method sensitivity layers", "Zones and decisions": "zones own-zones"}


def title_of(text: str) -> str:
    return text.partition("\n")[0].lstrip("# ")


def algorithm_pages(documents: dict[str, str]) -> Iterator[tuple[str, str]]:
    """A page each, because desktops drop the fragment of a file's address."""
    for group in documents["algorithms"].split("\n## ")[1:]:
        links = ", ".join(f"[{title_of(documents[name])}]({name}.md)" for name in BACKGROUND[title_of(group)].split())
        for section in group.split("\n### ")[1:]:
            name = section.split("`airportrisk:")[1].partition("`")[0]
            yield name, f"# {section}\n\nMore in: {links}.\n"


def as_html(text: str) -> str:
    text = re.sub(r"\]\((?:docs/)?(\w+)\.md", r"](\1.html", text.replace("](../README.md", "](index.md"))
    text = re.sub(r"\[([^]]+)\]\(\.\./[^)]+\)", r"\1", text).replace("](docs/", "](")
    body = markdown.markdown(text, extensions=["tables", "fenced_code", "toc", "sane_lists"])
    body = re.sub("<code>.*?</code>", lambda code: code[0].replace(r"\|", "|"), body)
    return (f'<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n<title>{html.escape(title_of(text))}</title>\n'
            f'<link rel="stylesheet" href="manual.css">\n{NAVIGATION}\n{body}\n</html>\n')


def main(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(ROOT / "docs", folder, ignore=shutil.ignore_patterns("*.md"))
    shutil.copy(ROOT / "metadata/styles/manual.css", folder)
    documents = {page.stem: page.read_text(encoding="utf-8") for page in (ROOT / "docs").glob("*.md")}
    pages = documents | {f"algorithm-{name}": text for name, text in algorithm_pages(documents)}
    for name, text in (pages | {"index": (ROOT / "README.md").read_text(encoding="utf-8")}).items():
        (folder / f"{name}.html").write_bytes(as_html(text).encode())


if __name__ == "__main__":
    main(Path(sys.argv[1]))
