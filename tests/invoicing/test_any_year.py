"""A year of random edits, skipped months and killed runs, held against one clean pass over the same rows.

SADZOBNIK_YEARS sets how many years are tried.
"""

import os
import shutil
from collections import Counter
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path
from tempfile import mkdtemp

from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, rule, run_state_machine_as_test
from offices import HOME, LEVIES, SHOP, VAT, X2, Office, month

from sadzobnik import InputError, invoicing
from sadzobnik.invoicing import issuing

DAYS = st.dates(date(2027, 1, 2), date(2027, 12, 30))
PICK = st.integers(0, 99)
HOLDERS = {"hala": "AB", "obchod": "AB", "byt": "HI"}
KEYS = {"customers": ["customer"], "points": ["id", "customer", "sadzba"], "readings": ["id", "from"]}
KEYS |= {"advances": ["id", "paid", "gross"], "lines": ["price"]}


def picked(rows, at):
    return rows[at % len(rows)]


def sums(entries):
    """By customer, what was charged and which advances were deducted."""
    found = Counter()
    for each in entries:
        if each.kind != "advance":
            found[each.customer, "net"] += each.net
            found[each.customer, "advances"] += each.gross - each.due
    return {key: amount for key, amount in found.items() if amount}


def by_rate(taxes):
    found = Counter()
    for tax in taxes:
        found[tax.percent] += tax.amount
    return {percent: amount for percent, amount in found.items() if amount}


class Year(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.office = office = Office(Path(mkdtemp()) / "folder")
        office.operator += "advance_documents_from = 2027-01-01\n"
        office.customer("I", business=False)
        for id, customer, terms in (("hala", "A", X2), ("obchod", "B", SHOP), ("byt", "H", HOME)):
            office.point(id, customer, terms)
            office.advance(id, date(2027, 1, 20), 123, belongs=date(2027, 2, 10))
            for number in range(1, 13):
                office.reading(id, f"2027-{number:02}", 3000, None if id == "byt" else 40)
        office.line("Elektrina", 100, "za MWh")
        self.month, self.attic, self.blanks, self.is_recut = 1, [], [], False
        self.run(correct=False)

    # --- Edits

    @rule(at=PICK, kwh=st.integers(0, 9000))
    def edit_a_reading(self, at, kwh):
        picked(self.office.readings, at)["kwh"] = kwh

    @rule(price=st.integers(90, 92), vat=st.sampled_from([None, 19]))
    def edit_a_price(self, price, vat):
        self.office.lines[0].update(price=price, vat=vat)

    @rule(levy=st.sampled_from(["3.27", "3.5"]), vat=st.sampled_from([23, 19]))
    def edit_the_levies(self, levy, vat):
        summer = VAT.replace("2026-01", "2027-07").replace("= 23", f"= {vat}")
        self.office.levies = LEVIES.replace("3.27", levy) + VAT.replace("2027-12-31", "2027-06-30") + summer

    @rule(at=PICK, to=PICK)
    def change_an_owner(self, at, to):
        self.mend()
        row = picked(self.office.points, at)
        row["customer"] = picked(HOLDERS[row["id"]], to)

    @rule(id=st.sampled_from(list(HOLDERS)), day=st.none() | DAYS, heir=st.booleans())
    def end_a_contract(self, id, day, heir):
        self.mend()
        row = [row for row in self.office.points if row["id"] == id][-1]
        if day and day < row["since"]:
            return
        self.is_recut |= id == "byt" and bool(row.get("until"))
        row["until"] = day
        if day and heir:
            customer = HOLDERS[id].replace(row["customer"], "")
            self.office.points.append(
                row | {"customer": customer, "since": day + timedelta(1), "until": None}
            )

    @rule(id=st.sampled_from(list(HOLDERS)), paid=DAYS, cents=st.integers(-9999, 99_999), ahead=st.booleans())
    def pay(self, id, paid, cents, ahead):
        belongs = min(paid + timedelta(35), date(2027, 12, 31)) if ahead else None
        self.office.advance(id, paid, Decimal(cents) / 100, belongs=belongs)

    @rule(
        at=PICK,
        cells=st.sampled_from([{"gross": 77}, {"id": "obchod"}, {"belongs": None}, {"document": "X1"}]),
    )
    def edit_an_advance(self, at, cells):
        self.mend()
        picked(self.office.advances, at).update(cells)

    @rule(at=PICK, day=DAYS, key=st.sampled_from(["paid", "belongs", "gone"]))
    def move_an_advance(self, at, day, key):
        self.mend()
        advances = self.office.advances
        if key != "gone":
            picked(advances, at)[key] = day
        elif len(advances) > 1:
            del advances[at % len(advances)]

    @rule(sheet=st.sampled_from(list(KEYS)), at=PICK, key=PICK)
    def blank_a_cell(self, sheet, at, key):
        self.mend()
        row, key = picked(getattr(self.office, sheet), at), picked(KEYS[sheet], key)
        self.blanks.append((row, key, row[key]))
        row[key] = None
        before = invoicing.list_documents(self.office.path)
        with suppress(InputError):
            assert not self.issue(correct=True).ok
        self.mend()
        # Whatever it did issue is what the mended folder gives.
        issued = {each.number for each in invoicing.list_documents(self.office.path)[len(before) :]}
        assert issued.isdisjoint(each.number for each in self.office.preview(*self.asked).outdated)

    def mend(self):
        while self.blanks:
            row, key, value = self.blanks.pop()
            row[key] = value

    # --- Runs

    @property
    def asked(self):
        return f"2027-{self.month:02}", month(f"2027-{self.month:02}").to + timedelta(5)

    def issue(self, **options):
        return self.office.issue(*self.asked, **options)

    def clean(self):
        other = Office(None)
        readings = [*self.office.readings, *self.attic]
        vars(other).update(vars(self.office), path=self.office.path.with_name("clean"), readings=readings)
        return other

    @rule(correct=st.booleans(), months=st.integers(0, 3), tidy=st.booleans())
    def run(self, correct, months=0, tidy=False):
        self.month = min(self.month + months, 12)
        if not self.issue(correct=correct).ok:
            return
        last = month(self.asked[0]).to
        issued, fresh = (
            sums(invoicing.list_documents(self.office.path)),
            sums(self.clean().preview(2027, last).documents),
        )
        # A yearly point whose end was moved keeps the invoice that it got early.
        exact = "AB" if self.is_recut else "ABHI"
        assert {k: v for k, v in issued.items() if k[0] in exact} == {
            k: v for k, v in fresh.items() if k[0] in exact
        }
        if tidy:
            old = [
                row for row in self.office.readings if row["id"] != "byt" and row["to"] < last.replace(day=1)
            ]
            self.attic += old
            self.office.readings = [row for row in self.office.readings if row not in old]

    @rule(after=st.integers(0, 4))
    def kill_a_run(self, after):
        def progress(stage, done, count):
            if (stage, done) == ("issuing", after):
                raise KeyboardInterrupt

        with suppress(KeyboardInterrupt):
            self.issue(correct=True, progress=progress)

    def teardown(self):
        office, self.month = self.office, 12
        self.mend()
        office.readings, self.attic = [*office.readings, *self.attic], []
        run = self.issue(correct=True)
        assert (run.failed, run.outdated, run.unbilled, run.unchecked) == ((), (), (), ())
        assert self.issue(correct=True).documents == ()
        entries, clean = invoicing.list_documents(office.path), self.clean()
        fresh = clean.issue(2027, self.asked[1]).documents
        assert sums(entries).keys() == sums(fresh).keys()
        for key, amount in sums(entries).items():
            assert abs(amount - sums(fresh)[key]) <= (
                Decimal("0.1") if self.is_recut and key[1] == "net" else 0
            )

        supplied = by_rate(tax for e in entries if e.kind != "advance" for tax in office.document(e).taxes)
        reports = [invoicing.report(office.path, year) for year in (2027, 2028)]
        periods = [(each, days) for each in reports for days in each.period.months()]
        declared = (each.vat(days, elsewhere=where) for each, days in periods for where in (False, True))
        assert by_rate(tax for taxes in declared for tax in taxes) == supplied
        if not self.is_recut:
            expected = by_rate(tax for e in fresh if e.kind != "advance" for tax in clean.document(e).taxes)
            # VAT is rounded on each invoice.
            for percent in {*supplied, *expected}:
                assert abs(supplied.get(percent, 0) - expected.get(percent, 0)) <= Decimal("0.005") * len(
                    entries
                )
        shutil.rmtree(office.path.parent)


def test_a_year_of_edits_adds_up_to_one_clean_pass(no_pages, monkeypatch):
    monkeypatch.setattr(issuing, "_BATCH", 1)
    chosen = settings(
        max_examples=int(os.environ.get("SADZOBNIK_YEARS", 6)),
        stateful_step_count=25,
        derandomize=True,
        deadline=None,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(Year, settings=chosen)
