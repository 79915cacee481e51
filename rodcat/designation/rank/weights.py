"""Every weight by which readings are ranked. The cheapest reading wins; a negative weight is a bonus.

Only sums are compared, so each weight matters by what it outweighs. ``tests/designation/test_weights.py``
has, for each, a number that is read wrongly without it.
"""

# Splitting a suffix into codes
PER_CODE = 1.0  # fewer codes are likelier
ACROSS_A_SEPARATOR = 0.45  # a code seldom has a space or a hyphen inside it
OUT_OF_ORDER = 0.4  # a code stands before one that its maker writes first
TRADE_WIDE = 0.3  # where a maker is named, its own meaning comes before the trade's
OF_ANOTHER_MAKER = 1.3  # and well before another maker's
BLENDED = 1.2  # no one maker writes all of these codes
PER_UNKNOWN = 3.0
PER_UNKNOWN_CHARACTER = 0.8

# The basic number
ONLY_PLANNED = 2.5  # no catalogue lists it, but the plan or its own figures give its size
NOT_LISTED = 5.0
SPLIT_DIGITS = 2.3  # 22222RZ is not 2222-2RZ, though 63002RS is 6300-2RS

# How much rarer than a metric number each kind of number is, with nothing else to go by
INCH_STUD = 0.3  # CF3 is a little more often metric
MCGILL_NEEDLE = 1.2  # and MR52 much more often a miniature
RARE_MINIATURE = 1.35  # one that is not a deep groove bearing: 126-2RS may as well be MR126
BARE_INCH_PART = 1.5  # a cone or a cup without duty letters: 33287
MINIATURE_WITHOUT_LETTERS = 1.9  # 106-2RS for MR106-2RS
GOST = 2.0
SHORT_FORM = 2.02  # 203 for 6203
FILLING_SLOT = 2.05  # SKF's 203
AMERICAN = 2.1  # Fafnir's and MRC's 203
WITHOUT_ITS_DUTY_LETTERS = 2.4  # 44649 for L44649
AMERICAN_ANGULAR = 4.5  # Fafnir's 203 as an angular contact bearing, which its codes must show

# The rest of the line
AFTER_A_NUMBER_SIGN = -1.0  # #203 is the short form
AGAINST_A_TYPE_WORD = 1.2
OF_THE_STATED_SIZE = -6.0  # the diameters in a sheet's size columns
OF_THE_STATED_WIDTH = -3.0  # and the width too
IN_ITS_SCRIPT = -2.5  # a GOST number in Cyrillic
IN_ANOTHER_SCRIPT = 1.5  # one with Latin codes or words: 32208E is ISO's, 9105K Fafnir's
MAKERS_OWN_SYSTEM = -5.5  # the maker named numbers all its bearings so
MAKERS_OWN_SERIES = -1.0  # or some of them
ANOTHER_MAKERS_SYSTEM = 1.5

# How near a rival must come
RIVAL_MARGIN = 0.25  # another split of the suffix this near is as likely
AS_LIKELY = 0.6  # another reading this near makes the answer ambiguous
WORTH_SHOWING = 2.2  # and a listed one this near is still shown
