"""Turns the README and docs/ into the plugin's HTML manual, with a page per algorithm. Usage: manual.py FOLDER"""
import html
import posixpath
import re
import shutil
import sys
from pathlib import Path
from typing import Iterator

import markdown

ROOT = Path(__file__).resolve().parent.parent
# The files outside docs/ that the manual has too, with their names there.
OUTSIDE_DOCS = {"README.md": "index.html", "CHANGELOG.md": "changelog.html", "CONTRIBUTING.md": "contributing.html"}
NAVIGATION = {
    "en": "[Airport Risk](index.md) · [Tutorial](tutorial.md) · [Glossary](glossary.md) · "
          "[Troubleshooting](troubleshooting.md) · [Algorithms](algorithms.md) · [Nederlands](nl/tutorial.md)",
    "nl": "[Rondleiding](tutorial.md) · [De studie](study.md) · [De gebieden](zones.md) · "
          "[Begrippen (Engels)](../glossary.md) · [Alle pagina's (Engels)](../index.md)"}
# The pages that explain each group of the toolbox.
BACKGROUND = {"Calibration": "calibration tracks", "Enforcement": "enforcement", "Models": "automation",
              "People at risk": "people", "Prepare inputs": "inputs aircraft wind",
              "Risk and contours": "contours method sensitivity outputs",
              "Zones and decisions": "study zones own-zones buildings comparing growth"}
LINK = re.compile(r"(!?)\[([^]]*)\]\((?!\w+:|#)([^)#]+)(#[^)]*)?\)")


def title_of(text: str) -> str:
    return text.partition("\n")[0].lstrip("# ")


def anchor_of(heading: str, separator: str) -> str:
    """Makes the anchor that GitHub makes, so that one link serves both."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", separator)


def place_in_manual(source: str) -> str:
    """Returns where a file of the repository lies in the manual, or an empty text if it is no part of it."""
    if source in OUTSIDE_DOCS:
        return OUTSIDE_DOCS[source]
    return re.sub(r"\.md$", ".html", source.removeprefix("docs/")) if source.startswith("docs/") else ""


def with_links_of_manual(text: str, source: str) -> str:
    """Points the links of a file at the manual's pages. A link to the source code becomes plain text."""
    def replace(link: re.Match[str]) -> str:
        target = place_in_manual(posixpath.normpath(posixpath.join(posixpath.dirname(source), link[3])))
        if not target:
            return link[2]
        address = posixpath.relpath(target, posixpath.dirname(place_in_manual(source)) or ".")
        return f"{link[1]}[{link[2]}]({address}{link[4] or ''})"

    return LINK.sub(replace, text)


def algorithm_pages(documents: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Gives each algorithm a page of its own, because desktops drop the fragment of a file's address."""
    for group in documents["docs/algorithms.md"].split("\n## ")[1:]:
        links = ", ".join(f"[{title_of(documents[f'docs/{name}.md'])}]({name}.md)"
                          for name in BACKGROUND[title_of(group)].split())
        for section in group.split("\n### ")[1:]:
            name = section.split("`airportrisk:")[1].partition("`")[0]
            yield f"docs/algorithm-{name}.md", f"# {section}\n\nMore in: {links}.\n"


def as_html(text: str, source: str) -> str:
    language = "nl" if source.startswith("docs/nl/") else "en"
    up = "../" if language == "nl" else ""
    navigation = markdown.markdown(NAVIGATION[language].replace(".md)", ".html)"))
    body = markdown.markdown(with_links_of_manual(text, source),
                             extensions=["tables", "fenced_code", "toc", "sane_lists"],
                             extension_configs={"toc": {"slugify": anchor_of}})
    body = re.sub("<code>.*?</code>", lambda code: code[0].replace(r"\|", "|"), body)
    return (f'<!DOCTYPE html>\n<html lang="{language}">\n<meta charset="utf-8">\n'
            f'<title>{html.escape(title_of(text))}</title>\n<link rel="stylesheet" href="{up}manual.css">\n'
            f"<nav>{navigation}</nav>\n{body}\n</html>\n")


def main(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(ROOT / "docs", folder, ignore=shutil.ignore_patterns("*.md"))
    shutil.copy(ROOT / "metadata/styles/manual.css", folder)
    files = [*(ROOT / "docs").rglob("*.md"), *(ROOT / name for name in OUTSIDE_DOCS)]
    documents = {file.relative_to(ROOT).as_posix(): file.read_text(encoding="utf-8") for file in files}
    for source, text in (documents | dict(algorithm_pages(documents))).items():
        (folder / place_in_manual(source)).write_bytes(as_html(text, source).encode())


if __name__ == "__main__":
    main(Path(sys.argv[1]))
