"""The manual must hold together, both on GitHub and as the plugin's help."""
import re
import subprocess
import sys

from support import ROOT, FolderTestCase

PAGES = sorted([*(ROOT / "docs").rglob("*.md"), *ROOT.glob("*.md")])


def without_code(text):
    return re.sub(r"```.*?```|`[^`\n]*`", "", text, flags=re.DOTALL)


def links_in(page):
    return re.findall(r"\]\((?!\w+:)([^)#]*)(?:#[^)]*)?\)", without_code(page.read_text()))


def outline_of(page):
    """What a translation shares with its original: the levels of the headings, and the commands."""
    text = page.read_text()
    return re.findall(r"^#+ ", without_code(text), re.MULTILINE), re.findall(r"```sh.*?```", text, re.DOTALL)


class ManualTest(FolderTestCase):
    maxDiff = None

    def built_pages(self):
        subprocess.run([sys.executable, "-B", ROOT / "tools/manual.py", self.folder / "help"], check=True)
        return {page: page.read_text() for page in (self.folder / "help").rglob("*.html")}

    def test_links_lead_to_files_of_the_repository(self):
        broken = [f"{page.relative_to(ROOT)}: {link}" for page in PAGES for link in links_in(page)
                  if not (page.parent / link).exists()]
        self.assertEqual(broken, [])

    def test_links_in_the_help_lead_to_pages_and_headings(self):
        pages, broken = self.built_pages(), set()
        for page, text in pages.items():
            for address, anchor in re.findall(r'(?:href|src)="(?!\w+:)([^"#]*)(?:#([^"]*))?"', text):
                target = (page.parent / address).resolve() if address else page
                if not target.exists() or (anchor and f'id="{anchor}"' not in pages[target]):
                    broken.add(f"{page.relative_to(self.folder)}: {address}#{anchor}")
        self.assertEqual(sorted(broken), [])

    def test_help_shows_no_markup(self):
        """GitHub takes a table or a list without an empty line before it, and the help does not."""
        raw = [f"{page.name}: {found[0]}" for page, text in self.built_pages().items()
               if (found := re.search(r"\|---|```|\]\(|\*\*\w|^ *(?:-|\d+\.) \S.*",
                                      re.sub(r"<code.*?</code>", "", text, flags=re.DOTALL), re.MULTILINE))]
        self.assertEqual(raw, [])

    def test_every_page_and_picture_is_linked(self):
        linked = {(page.parent / link).resolve() for page in PAGES for link in links_in(page)}
        unused = [str(file.relative_to(ROOT)) for file in (ROOT / "docs").rglob("*.*") if file not in linked]
        self.assertEqual(unused, [])

    def test_citation_and_changelog_name_this_version(self):
        version = re.search(r"project\(airportrisk VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[1]
        self.assertIn(f"\nversion: {version}\n", (ROOT / "CITATION.cff").read_text())
        self.assertEqual(re.search(r"^## (.*)", (ROOT / "CHANGELOG.md").read_text(), re.MULTILINE)[1], version)

    def test_dutch_pages_follow_their_originals(self):
        for name in ("tutorial.md", "study.md", "zones.md"):
            self.assertEqual(outline_of(ROOT / "docs/nl" / name), outline_of(ROOT / "docs" / name), name)
