"""Picks the translation that is in the record's own language."""

from metaloom._base.patterns import lazily
from metaloom._base.xml.namespaces import qualified
from metaloom._base.xml.notes import Element
from metaloom._runtime.codec.marks import spelt

_LANGUAGE = qualified("gmd:language")
_LANGUAGE_CODE = qualified("gmd:languageCode")
_LOCALE = qualified("gmd:PT_Locale")
_FIRST_WORD = lazily(r"#?(?:locale[-_]?)?([^\W\d_]*)")
# The codes of one language in ISO 639-1 and both forms of 639-2. Any other language must be spelt alike throughout.
_SPELLINGS = """
    alb/sq/sqi ara/ar baq/eu/eus bul/bg cat/ca chi/zh/zho cze/cs/ces dan/da dut/nl/nld eng/en/english est/et fin/fi
    fre/fr/fra/french ger/de/deu/german gle/ga glg/gl gre/el/ell hrv/hr hun/hu ice/is/isl ita/it jpn/ja kor/ko lav/lv
    lit/lt mac/mk/mkd mao/mi/mri mlt/mt nor/no/nb/nob pol/pl por/pt roh/rm rum/ro/ron rus/ru slo/sk/slk slv/sl
    spa/es/spanish srp/sr swe/sv tur/tr ukr/uk wel/cy/cym
"""
_CODES = {spelling: group[:3] for group in _SPELLINGS.split() for spelling in group.split("/")}


class Languages:
    def __init__(self, record: Element) -> None:
        self._own = next((_code(spelt(each)) for each in record.iterchildren(_LANGUAGE)), "")
        self._locales = {
            locale.get("id"): spelt(code)
            for locale in record.iter(_LOCALE)
            for code in locale.iterchildren(_LANGUAGE_CODE)
        }

    def choose(self, translations: list[Element]) -> Element:
        """The one in the record's language; else the first, if nothing says that it is in another; else None."""
        languages = [self._of(each) for each in translations]
        if self._own and self._own in languages:
            return translations[languages.index(self._own)]
        return translations[0] if translations and (not self._own or languages == [""]) else None

    def _of(self, translation: Element) -> str:
        locale = translation.get("locale", "").rpartition("#")[2]
        return _code(self._locales.get(locale) or locale)


def _code(spelling: str) -> str:
    """One code for all of `eng; CAN`, `en-GB` and `locale-eng`."""
    found = _FIRST_WORD.match(spelling.lower())
    word = found[1] if found else ""
    return _CODES.get(word, word)
