"""A host system that keeps its contracts and audit records in its own SQLite tables, through one year.

The year is 2012, as that decision allows estimates. The points, customers and readings are made up.
Run it as `python examples/sqlite_host.py [DATABASE]`; without one it works in memory. A database that
already holds the year is only audited.
"""

import json
import sqlite3
import sys
from contextlib import closing
from dataclasses import dataclass

import sadzobnik as sz

# A point keeps its id when its customer changes, so the host numbers the contracts.
TABLES = """
CREATE TABLE IF NOT EXISTS contracts (number TEXT PRIMARY KEY, point TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS issued (contract TEXT REFERENCES contracts, period TEXT, record BLOB NOT NULL);
CREATE TABLE IF NOT EXISTS payments (contract TEXT REFERENCES contracts, period TEXT, amount TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS rulebooks (digest TEXT PRIMARY KEY, rulebook TEXT NOT NULL);
"""


@dataclass
class Host:
    db: sqlite3.Connection
    rulebooks: sz.Rulebooks

    def save(self, contract: str, point: sz.OdberneMiesto) -> None:
        stored = json.dumps(sz.point_to_dict(point))
        self.db.execute("REPLACE INTO contracts VALUES (?, ?)", (contract, stored))

    def load(self, contract: str) -> sz.OdberneMiesto:
        [stored] = self.db.execute("SELECT point FROM contracts WHERE number = ?", (contract,)).fetchone()
        return sz.point_from_dict(json.loads(stored), self.rulebooks)

    def sign(self, contract: str, zmluva: sz.Zmluva) -> None:
        self.save(contract, sz.OdberneMiesto(zmluva, self.rulebooks.sustava("istrochem")))

    def ask_for_rk(self, contract: str, rk: sz.RezervovanaKapacita, requested: str, effective: str) -> None:
        try:
            self.save(contract, self.load(contract).change_rk(rk, requested=requested, effective=effective))
            answer = "accepted"
        except sz.Refusal as refusal:
            answer = f"refused under {', '.join(refusal.clauses)}; possible from {refusal.earliest}"
        print(f"{contract}: RK of {rk.kw} kW from {effective} {answer}")

    def hand_over(self, contract: str, to: str, first_day: str) -> None:
        ended, started = self.load(contract).hand_over(first_day)
        self.save(contract, ended)
        self.save(to, started)
        print(f"{contract}: ends on {ended.until}, and {to} takes over {started.id}")

    def read(self, contract: str, reading: sz.Odpocet) -> None:
        self.save(contract, self.load(contract).with_readings([reading]))

    def estimate(self, contract: str, period: str) -> None:
        self.save(contract, self.load(contract).with_estimate(period))

    def collect_advances(self, contract: str, kwh: int, months: int) -> None:
        """The customer pays so many months of the schedule."""
        payments = self.load(contract).advances(2012, kwh=kwh).payments[:months]
        rows = [(contract, "2012", str(payment.amount.amount)) for payment in payments]
        self.db.executemany("INSERT INTO payments VALUES (?, ?, ?)", rows)
        print(f"{contract}: {len(payments)} advances of {payments[0].amount.amount}")

    def bill(self, contract: str, period: str) -> None:
        point = self.load(contract)
        [invoice] = point.bill(period)
        self.keep(contract, period, sz.bill_record(point, period))
        query = "SELECT amount FROM payments WHERE contract = ? AND period = ?"
        paid = [row[0] for row in self.db.execute(query, (contract, period))]
        left = f", after advances {invoice.due(paid).amount}" if paid else ""
        print(f"{contract}: {period} billed {invoice.net.amount}{left}")
        for alert in invoice.alerts:
            print(f"  {alert.text()}")

    def correct(self, contract: str, period: str, reading: sz.Odpocet) -> None:
        """What was issued never changes. The difference is a record of its own."""
        point = self.load(contract).with_corrected_readings([reading])
        query = "SELECT record FROM issued WHERE contract = ? AND period = ?"
        issued = [row[0] for row in self.db.execute(query, (contract, period))]
        correction = sz.correct(point, issued)
        self.save(contract, point)
        self.keep(contract, period, sz.correction_record(point, issued))
        print(f"{contract}: {period} corrected by {correction.net.amount}")
        for cause in correction.causes:
            print(f"  {cause.text()}")

    def keep(self, contract: str, period: str, record: bytes) -> None:
        self.db.execute("INSERT INTO issued VALUES (?, ?, ?)", (contract, period, record))
        used = sz.export_rulebooks(self.rulebooks, record=record)
        self.db.executemany("INSERT OR IGNORE INTO rulebooks VALUES (?, ?)", used.items())

    def audit(self) -> bool:
        """Was each record right when it was issued, and is it right today?"""
        archive = dict(self.db.execute("SELECT digest, rulebook FROM rulebooks"))
        records = [row[0] for row in self.db.execute("SELECT record FROM issued")]
        as_issued = sum(sz.replay(record, archive=archive).ok for record in records)
        today = sum(sz.replay(record, self.rulebooks).ok for record in records)
        print(f"Of {len(records)} records, {as_issued} replay as issued and {today} today")
        return as_issued == today == len(records)


def a_hall(host: Host) -> None:
    """Billed each month. Its meter cannot be read in May."""

    def yearly(kw: int) -> sz.RezervovanaKapacita:
        return sz.RezervovanaKapacita(kw=kw, months=12)

    host.sign("Z1", sz.Zmluva(id="hala-3", since="2012-02-01", sadzba="X2", mrk_kw=500, rk=yearly(400)))
    # The request for October is pending while those for earlier days are judged.
    host.ask_for_rk("Z1", sz.RezervovanaKapacita(kw=480, months=3), "2012-02-06", "2012-10-01")
    host.ask_for_rk("Z1", sz.RezervovanaKapacita(kw=450, months=1), "2012-02-10", "2012-03-01")
    host.ask_for_rk("Z1", sz.RezervovanaKapacita(kw=450, months=1), "2012-02-13", "2012-05-01")
    for month in sz.Period.year(2012).months()[1:]:
        period = f"{month.from_:%Y-%m}"
        if period == "2012-05":
            host.estimate("Z1", period)
        else:
            host.read("Z1", sz.Odpocet(month.from_, month.to, kwh=120_000, max_kw=390))
        host.bill("Z1", period)
        if period == "2012-06":
            host.correct("Z1", "2012-05", sz.Odpocet("2012-05-01", "2012-05-31", kwh=114_000, max_kw=380))


def a_flat(host: Host) -> None:
    """Billed once a year, against advances. It is sold at the end of August."""
    host.sign("Z2", sz.Zmluva(id="byt-7", since="2012-02-01", sadzba="D2", istic="3x25"))
    host.collect_advances("Z2", kwh=2400, months=7)
    host.read("Z2", sz.Odpocet("2012-02-01", "2012-08-31", kwh=1500))
    host.hand_over("Z2", "Z3", "2012-09-01")
    host.bill("Z2", "2012")
    host.collect_advances("Z3", kwh=3600, months=4)
    host.read("Z3", sz.Odpocet("2012-09-01", "2012-12-31", kwh=1000))
    host.bill("Z3", "2012")


def main(database: str = ":memory:") -> int:
    with closing(sqlite3.connect(database)) as db, db:
        db.executescript(TABLES)
        host = Host(db, sz.Rulebooks.load())
        if not db.execute("SELECT * FROM contracts").fetchone():
            a_hall(host)
            a_flat(host)
        return 0 if host.audit() else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:2]))
