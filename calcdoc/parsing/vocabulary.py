"""Other spellings of the format's keys and choices: each code's symbols, and the words of an Arabic office."""

from collections.abc import Collection, Iterable, Mapping
from functools import cache

from calcdoc.parsing.spelling import fold_arabic, fold_word


def _parted(table: Mapping[str, str]) -> dict[str, tuple[str, ...]]:
    return {name: tuple(spellings.split("|")) for name, spellings in table.items()}


# A block that has the key takes its other spellings, unless one of them is a key of its own.
OTHER_KEYS = _parted(
    {
        "fc": "f'c|fc'|f`c|fc28",
        "fcu": "fcube",
        "Ec": "Ecm",
        "fy": "fyk",
        "density": "wc",
        "aggregate": "dagg",
        "b": "bw",
        "h": "t",
        "diameter": "D|dia",
        "cover": "cc",
        "ties": "stirrups|hoops|links",
        "spacing": "s",
        "pitch": "s|spacing",
        "thickness": "t|tw",
        "clear_height": "Ho|H0|lu|ln|ℓu|ℓn",
        "psi": "ψ|alpha|α",
        "braced": "nonsway",
        "sway": "unbraced",
        "storey": "story",
        "P": "N",
        "Vx": "Qx",
        "Vy": "Qy",
    }
)
# These say that a load is factored, so a load case does not take them.
FACTORED_KEYS = _parted(
    {
        "P": "Pu|Nu|Nd|NEd",
        "Mx": "Mux|Mxu|Mdx|Mxd|MEdx",
        "My": "Muy|Myu|Mdy|Myd|MEdy",
        "Vx": "Vux|Qux|Vdx|VEdx",
        "Vy": "Vuy|Quy|Vdy|VEdy",
        "sustained": "Psus|Ngd",
    }
)
FACTORED_SYMBOLS = {fold_word(symbol): key for key, symbols in FACTORED_KEYS.items() for symbol in symbols}

# Symbols that look like a key and mean something else: a key of the block, the symbols, and what to do instead.
_FALSE_FRIENDS = (
    ("fy", "fcd fyd fywd", "That is a design strength. Give the strength before any safety factor"),
    (
        "fy",
        "fcm fct fctk fctm fu fsu fs",
        "That is another stress. Give the specified strength in compression, or at yield",
    ),
    ("fy", "fyt fyst fyw fywk fyh", "Give the ties' steel as a material of its own, and name it under 'tie_steel'"),
    (
        "clear_height",
        "he le lk lo l0 klu effectivelength bucklinglength",
        "That is an effective length. Give 'clear_height', and the ends or k",
    ),
    ("cover", "bx by width depth size", "Give b, the side along x, and h, the side along y, which Mx bends"),
    ("cover", "d' dc", "Give the distance to a bar's centre as 'edge' under 'bars'; 'cover' is clear to the ties"),
    ("Mx", "m mu md m1 m2 m3", "Name the axis: Mx bends the side h, and My the side b"),
    ("Mx", "v vu vd q qu v2 v3", "Name the direction: Vy goes with Mx, and Vx with My"),
    ("Mx_sway", "pw ps pser pd pl", "That is a service load. Give it under 'loads' by load case"),
    ("Mx", " ".join(FACTORED_SYMBOLS), "That is a factored load. Give it under 'factored_loads'"),
    (
        "factored_loads",
        "p n mx my pd pl pw ps",
        "Give it under 'loads' by load case, or as Pu, Mux and Muy if it is factored",
    ),
    ("factored_loads", "m mu md m1 m2 m3", "Name the axis: Mux bends the side h, and Muy the side b"),
    ("factored_loads", "v vu vd q qu", "Name the direction: Vuy goes with Mux, and Vux with Muy"),
)

SQUARE = ("square", "مربع")
# By the word that they stand for. Not مقيد for restrained: it is also said of a braced column, which can buckle.
OTHER_WORDS = _parted(
    {
        "auto": "automatic|تلقائي|آلي",
        "rectangle": "rectangular|مستطيل|" + "|".join(SQUARE),
        "circle": "circular|round|دائرة|دائري",
        "polygon": "مضلع",
        "fixed": "case 1|الحالة 1|تثبيت كلي|تثبيت تام|مثبت كليا|وثاقة تامة|وثاقة|موثوق",
        "partly_fixed": "case 2|partially fixed|semi-fixed|الحالة 2|تثبيت جزئي|مثبت جزئيا|وثاقة جزئية",
        "pinned": "case 3|hinged|hinge|pin|الحالة 3|مفصل|مفصلي|طرف مفصلي",
        "free": "case 4|الحالة 4|حر|طرف حر",
        "braced": "non_sway|nonsway|مقيد|مقيد جانبيا|مسند|مسند جانبيا|غير منزاح",
        "sway": "unbraced|غير مقيد|غير مقيد جانبيا|غير مسند|غير مسند جانبيا|منزاح|منزاح جانبيا",
        "restrained": "ممنوع من الانبعاج|ممنوع من التحنيب",
        "not_checked": "لم يتم التحقق منه|لم يتحقق منه|بدون تحقق",
        "from_table": "من الجدول",
        "dead": "dead load|DL|permanent|super dead|ميت|ميتة|حمل ميت|أحمال ميتة|حمولة ميتة|حمولات ميتة",
        "live": "live load|LL|imposed|حي|حية|حمل حي|أحمال حية|حمولة حية|حمولات حية",
        "roof_live": "roof live load|live roof|حي على السطح|أحمال حية على السطح|حمولات حية على السطح",
        "snow": "ثلج|ثلوج|أحمال الثلج|حمولة الثلج",
        "rain": "مطر|أمطار|أحمال المطر|حمولة المطر",
        "wind": "wind load|رياح|أحمال الرياح|حمولة الرياح",
        "earthquake": "seismic|زلزال|زلازل|أحمال الزلازل|حمولة الزلازل",
        "earth_pressure": "ضغط التربة",
        "temperature": "حرارة|تغير درجة الحرارة",
        "interior": "internal|داخلي|وسطي",
        "edge": "طرفي",
        "corner": "ركني",
        "indoor": "indoors|داخل المبنى",
        "outdoor": "outdoors|exposed to weather|معرض للعوامل الجوية",
        "wet": "in water or soil|ملامس للماء أو التربة",
        "corrosive": "in corrosive surroundings|في وسط مسبب للصدأ",
        "against_ground": "cast against the ground|مصبوب على التربة مباشرة",
        "lapped": "تراكب|وصلات تراكب",
        "staggered": "تبادلي|وصلات تبادلية",
        "couplers": "جلب|وصلات ميكانيكية",
        "middle": "منتصف|وسط",
        "bottom": "أسفل",
        "cracked": "متشرخ|متشقق",
        "gross": "كامل|غير متشرخ|غير متشقق",
        "x": "س",
        "y": "ص",
        "ar": "Arabic|عربي|عربية",
        "en": "English|إنجليزي|إنجليزية|إنكليزي|إنكليزية",
        "both": "اللغتان|اللغتين|كلاهما",
        "egypt_gulf": "مصر والخليج|مصر|الخليج",
        "levant": "الشام|بلاد الشام",
    }
)


def other_keys(names: Collection[str], *, factored: bool = False) -> dict[str, str]:
    """For a block of these keys, the key that each other spelling stands for."""
    own = {fold_word(name) for name in names}
    return {
        spelling: name
        for table in ((OTHER_KEYS, FACTORED_KEYS) if factored else (OTHER_KEYS,))
        for name in names
        for spelling in table.get(name, ())
        if fold_word(spelling) not in own
    }


@cache
def spellings_of(key: str) -> frozenset[str]:
    """Every way to type a key, folded."""
    return frozenset(map(fold_word, (key, *OTHER_KEYS.get(key, ()), *FACTORED_KEYS.get(key, ()))))


def false_friend(typed: str, names: Collection[str]) -> str | None:
    """The remedy for an unknown key whose nearest known one would be a wrong reading."""
    word = fold_word(typed)
    return next((remedy for key, symbols, remedy in _FALSE_FRIENDS if key in names and word in symbols.split()), None)


@cache
def _spellings_of_word(word: str) -> frozenset[str]:
    return frozenset(map(fold_arabic, OTHER_WORDS.get(word, ())))


def word_meant(typed: str, words: Iterable[str]) -> str | None:
    spelling = fold_arabic(typed)
    return next((word for word in words if spelling in _spellings_of_word(word)), None)
