"""From a step in a writer's own words to the listed steps that it stands for. Only those are ever run.

The rule: each word is accounted for by those listed steps, or is in words/idle.txt. Otherwise the step stops.

1. parts.py cuts the step into parts, each of one or more *kinds*: the name of a list in words/, or a shape
   in values.py. roles.py and doubts.py take out what is said of the wrong party or could mean two things.
2. pairing.py gives each figure its name, as in `rk_is`. matching.py finds the *frame* with a place for all.
3. listing.py writes out what the frame gathered as listed steps.

A file in words/ has rows of `name: text` under headings in brackets. An indented line continues its row.
A list of words is `kind: English // Slovak`. `|` parts its spellings, and `(a|b|)` is a, b or nothing. Under
`[exact]` a word is only as spelt, and under `[inflected]` it stands for all its cases and tenses. Under any
other heading, the heading is the kind and the list's name is the value.

In frames.txt the heading and name are those of a listed step in vocabulary.py, and the text is one way to say
it: items, which a step may have in any order. A slot is a blank of the listed step, or a note to listing.py.

    bill|issue      the step must have a part of one of these kinds
    day/from        a day after that preposition; a plain `day` has none, or a colourless one such as “on”
    rk=rk_is        the part's value goes into the slot `rk`. A figure or a time must go into a slot.
    item?           it may be left out. With no slot, these words only repeat what the listed step says.
    item+, item++   there may be several, and there must be several
    kwh:0           the frame itself fills this slot
    !dph            the step must have no part of this kind
    {PERIOD}        the text of that row under `[pieces]`, or of each such row in turn
"""
