"""The page on troubleshooting is searched for the words of a message, so it must quote words that the product says."""
import ast
import re
import unittest

from support import ROOT


def english_messages():
    """Returns all messages of the product, as the Dutch catalogue lists them. Obsolete entries are left out."""
    catalogue = (ROOT / "metadata/translations/nl.po").read_text(encoding="utf-8")
    entries = re.findall(r'^msgid(?:_plural)? ((?:".*"\n)+)', catalogue, re.MULTILINE)
    return ["".join(map(ast.literal_eval, entry.splitlines())) for entry in entries]


def quoted_fragments():
    """Returns all that the page has between double quotation marks."""
    page = (ROOT / "docs/troubleshooting.md").read_text(encoding="utf-8")
    return [" ".join(fragment.split()) for fragment in re.findall(r'"([^"]*)"', page)]


class TroubleshootingTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.fragments = quoted_fragments()
        self.assertGreater(len(self.fragments), 200, "The page no longer quotes its messages in the way that is read.")

    def test_every_fragment_occurs_in_a_message(self):
        messages = english_messages()
        stale = [fragment for fragment in self.fragments if not any(fragment in message for message in messages)]
        self.assertEqual(stale, [])

    def test_no_fragment_has_a_part_that_the_log_replaces(self):
        """The log fills in each placeholder, and puts a parameter's label before its id."""
        reference = (ROOT / "docs/algorithms.md").read_text(encoding="utf-8")
        ids = set(re.findall(r"^\| `([A-Z0-9_]+)` \| (?!number \||boolean \|)", reference, re.MULTILINE)) - {"CRS"}
        replaced = [fragment for fragment in self.fragments
                    if re.search(r"%\d", fragment) or ids.intersection(re.findall(r"\w+", fragment))]
        self.assertEqual(replaced, [])
