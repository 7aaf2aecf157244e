"""A made-up operator's folder, held as rows and written anew for each run."""

import shutil
import sqlite3
from contextlib import closing
from datetime import date, datetime, timedelta
from decimal import Decimal

from pypdf import PdfReader
from xlsxwriter import Workbook

from sadzobnik import Period, invoicing

OPERATOR = """name = "Skúšobná sústava, s. r. o."
street = "Hlavná 1"
postcode = "010 01"
city = "Žilina"
ico = "99000105"
dic = "2099998098"
ic_dph = "SK2099998098"
iban = "SK31 1200 0000 1987 4263 7541"
bic = "SKUSSKBX"
registry = "OR OS Žilina, oddiel Sro, vložka 1/L"
quality_url = "example.org/kvalita"
"""
LEVIES = "".join(
    f'[[levies]]\ncode = "{code}"\nfrom = 2026-01-01\nto = 2027-12-31\neur_per_mwh = {price}\n'
    for code, price in {"njf": "3.27", "tss": "10.98", "tps": "14.071"}.items()
)
VAT = "[[vat]]\nfrom = 2026-01-01\nto = 2027-12-31\npercent = 23\n"
X2 = {"sadzba": "X2", "mrk_kw": 500, "rk.kw": 400, "rk.months": 12}
SHOP = {"sadzba": "C2-X3", "metering": "A", "istic": "3x125"}
HOME = {"sadzba": "D2", "istic": "3x25"}


def day_after(period):
    return month(period).to + timedelta(5)


def month(text):
    first = date.fromisoformat(f"{text}-01")
    return Period(first, (first + timedelta(31)).replace(day=1) - timedelta(1))


def sums(entry):
    return tuple(str(amount) for amount in (entry.net, entry.vat, entry.gross, entry.due))


def codes(messages):
    return [message.code for message in messages]


def totals(entries):
    """What each customer was charged in all."""
    found = {}
    for entry in entries:
        before = found.get(entry.customer, (0, 0, 0, 0))
        found[entry.customer] = tuple(a + Decimal(b) for a, b in zip(before, sums(entry), strict=True))
    return {customer: amounts for customer, amounts in found.items() if any(amounts)}


def afresh(office, period="2027-01"):
    """What the same rows give in a folder that has issued nothing."""
    other = Office(None)
    vars(other).update(vars(office), path=office.path.with_name("afresh"))
    if (office.path / "meters").exists():
        shutil.copytree(office.path / "meters", other.path / "meters", dirs_exist_ok=True)
    run = other.preview(period)
    assert run.ok
    return totals(run.documents)


class Office:
    def __init__(self, path):
        self.path = path
        self.operator, self.levies = OPERATOR, LEVIES + VAT
        self.customers, self.points, self.readings = [], [], []
        self.events, self.advances, self.lines = [], [], []

    def customer(self, id, business=True, **cells):
        ids = {"ico": "99000113", "dic": "2099998010", "ic_dph": "SK2099998010"} if business else {}
        row = {"customer": id, "name": f"Odberateľ {id}", "postcode": "010 01", "city": "Žilina"}
        return _added(self.customers, row | ids | {"street": "Dlhá 2"} | cells)

    def point(self, id, customer, terms, **cells):
        if all(row["customer"] != customer for row in self.customers):
            self.customer(customer, business=not terms["sadzba"].startswith("D"))
        row = {"id": id, "customer": customer, "sustava": "hydro-gen", "since": date(2026, 1, 1)}
        return _added(self.points, row | terms | cells)

    def reading(self, id, days, kwh, max_kw=None, **cells):
        days = month(days) if isinstance(days, str) else days
        row = {"id": id, "from": days.from_, "to": days.to, "kwh": kwh, "max_kw": max_kw}
        return _added(self.readings, row | cells)

    def advance(self, id, paid, gross, **cells):
        return _added(self.advances, {"id": id, "paid": paid, "gross": gross} | cells)

    def line(self, name, price, per, **cells):
        row = {"name": name, "price": Decimal(price), "per": per, "from": date(2026, 1, 1)}
        return _added(self.lines, row | cells)

    def quarter_hours(self, name, id, days, kw):
        """A winter month, in which `kw` gives the power of each quarter-hour by its number."""
        start = datetime.fromordinal(days.from_.toordinal())
        times = (start + timedelta(minutes=15 * n) for n in range(days.days * 96))
        rows = (f"{id};{time:%d.%m.%Y %H:%M};{kw(n)}\n" for n, time in enumerate(times))
        (self.path / "meters").mkdir(parents=True, exist_ok=True)
        (self.path / "meters" / name).write_text("OM;Začiatok;Odber (kW)\n" + "".join(rows), "utf-8")

    def rulebook(self, body, since="2027-01-01"):
        head = f'number = "9001/2027/E"\nextends = "0162/2026/E"\nfrom = {since}\nto = 2027-12-31\n'
        (self.path / "rules").mkdir(parents=True, exist_ok=True)
        (self.path / "rules" / "own.toml").write_text(head + body, "utf-8")

    def save(self):
        self.path.mkdir(exist_ok=True)
        (self.path / "operator.toml").write_text(self.operator, "utf-8")
        (self.path / "levies.toml").write_text(self.levies, "utf-8")
        sheets = {"Odberatelia": self.customers, "Miesta": self.points, "Zmeny": self.events}
        sheets |= {"Odpočty": self.readings, "Preddavky": self.advances, "Položky": self.lines}
        options = {"default_date_format": "d.m.yyyy", "strings_to_formulas": False, "in_memory": True}
        with Workbook(self.path / "sustava.xlsx", options) as book:
            for name, rows in sheets.items():
                sheet, keys = book.add_worksheet(name), list({key: None for row in rows for key in row})
                for at, cells in enumerate([keys, *([row.get(key) for key in keys] for row in rows)]):
                    sheet.write_row(at, 0, cells)
        return self.path

    def issue(self, period="2027-01", on=None, **options):
        return invoicing.issue(self.save(), period, on or day_after(period), **options)

    def preview(self, period="2027-01", on=None, **options):
        return invoicing.preview(self.save(), period, on or day_after(period), **options)

    def document(self, entry):
        return invoicing.read_document(self.path, entry.number)

    def pages(self, entry):
        return [" ".join(page.extract_text().split()) for page in PdfReader(self.path / entry.pdf).pages]

    def files(self):
        found = (path for path in (self.path / "out").rglob("*") if path.is_file())
        return {path.relative_to(self.path).as_posix(): path.read_bytes() for path in found}

    def tamper(self, *statements):
        with closing(sqlite3.connect(self.path / "ledger.sqlite", isolation_level=None)) as ledger:
            for [name] in ledger.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
                ledger.execute(f"DROP TRIGGER {name}")
            for statement in statements:
                ledger.execute(statement)


def _added(rows, row):
    rows.append(row)
    return row
