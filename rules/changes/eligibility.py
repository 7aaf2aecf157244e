"""Which points a rate is for."""

from collections.abc import Iterator
from datetime import date

from attrs import evolve

from sadzobnik.domain.basics.period import DAY
from sadzobnik.domain.billing.plan import Plan
from sadzobnik.domain.billing.questions import Adjustment, Days
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Condition, Override, Restriction
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.events import ChangeSadzba, Install
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity, given
from sadzobnik.domain.zmluva import FACTS, METERING

from ..reading.keys import clause, count, figure, flag, keyed, sadzba_name, word, words
from .phrases import Answer, Thing
from .sadzba_lock import is_reassigned
from .special_rates import DeclaredFact


@keyed
class SameConnection(Restriction):
    """A change of rate keeps the voltage level, and keeps a household a household."""

    SK = "Zmenou sadzby sa nemení napäťová úroveň a domácnosť ostáva domácnosťou."
    household_clause: tuple[str, ...] = clause()

    def concerns(self, case: Case) -> bool:
        return isinstance(case.event, ChangeSadzba) and not case.keeps_connection

    def check(self, case: Case) -> Iterator[Note]:
        old, new = case.before.sadzba, case.after.sadzba
        if old.level != new.level:
            yield self.breach(Answer.other_level(sadzba=new.name, level=new.level, own=old.level))
        # The operator's finding may be just that the point is, or is not, a household.
        if old.household != new.household and not is_reassigned(case):
            phrase = Answer.households_only if new.household else Answer.not_for_households
            yield self.breach(phrase(sadzba=new.name), under=self.household_clause)


@keyed
class MeteringRequired(Condition):
    """The rate is only for these types of metering."""

    SK = "Sadzba je len pre tieto typy merania."
    metering: tuple[str, ...] = words(METERING)

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        if terms.metering not in self.metering:
            yield self.breach(
                Answer.metering(sadzba=terms.sadzba.name, allowed=self.metering, own=terms.metering)
            )


@keyed
class FactsRequired(Condition):
    """The rate is only for points of which these facts hold. One that is not stated is taken to hold."""

    SK = "Sadzba je len pre miesta, ktoré spĺňajú tieto podmienky. Neuvedená sa považuje za splnenú."
    facts: tuple[str, ...] = words(FACTS)
    # Whether a vehicle charger will do in place of electric heating.
    or_charger: bool = flag()

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        for fact in self.facts:
            if fact == "electric_heating" and self.or_charger and terms.zmluva.charger:
                continue
            if (stated := getattr(terms.zmluva, fact)) is None:
                yield self.note(Answer.fact_assumed(sadzba=terms.sadzba.name, fact=Thing[fact], key=fact))
            elif not stated:
                yield self.breach(Answer.fact_denied(sadzba=terms.sadzba.name, fact=Thing[fact]))


@keyed
class RateForEquipment(Condition, Override):
    """A point with this `equipment` must be on `sadzba`, and is moved there when it installs it."""

    SK = "Miesto so zariadením `equipment` musí mať sadzbu `sadzba` a po inštalácii sa do nej preradí."
    equipment: str = word(("odovzdavacie_miesto", "storage", "charger"))
    sadzba: str = sadzba_name()
    install_clause: tuple[str, ...] = clause()

    def concerns_terms(self, terms: Terms) -> bool:
        return bool(getattr(terms.zmluva, self.equipment))

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        if terms.sadzba.name != self.sadzba:
            yield self.breach(
                Answer.equipment(thing=Thing[self.equipment], right=self.sadzba, sadzba=terms.sadzba.name)
            )

    def affect(self, case: Case) -> None:
        if (
            isinstance(case.event, Install)
            and self.concerns_terms(case.after)
            and case.after.sadzba.name != self.sadzba
        ):
            case.amend(evolve(case.after.era, sadzba_since=case.day).amended(sadzba=self.sadzba))
            # The move is automatic, so what the point lacked for the new rate cannot hold it back.
            needed = [fact for rule in case.after.sadzba.all(FactsRequired) for fact in rule.facts]
            lacked = [fact for fact in needed if getattr(case.after.zmluva, fact) is False]
            waived = {rule.fact for rule in case.after.sadzba.all(DeclaredFact)}
            kept = {name: said for name, said in case.after.zmluva.facts.items() if name not in waived}
            case.amend(case.after.era.amended(**dict.fromkeys(lacked), facts=kept))
            moved = Answer.reassigned(thing=Thing[self.equipment], sadzba=self.sadzba, day=case.day)
            case.record(self, [Note(moved, self.overriding_clauses())])
            case.overrides.append(self)
            case.overridden = True

    def overriding_clauses(self) -> tuple[str, ...]:
        return self.install_clause or self.clauses


@keyed
class Unmetered(Condition, Adjustment):
    """A rate whose energy is not billed, for a steady load of `up_to` at most or an occasional one."""

    SK = "Sadzba, v ktorej sa elektrina nefakturuje, pre stály príkon do `up_to` či občasný odber."
    PROVIDES = "occasional"
    up_to: Quantity = figure("kW", Label.limit)
    # The clause that admits occasional use, whatever its load. Without one the cap holds for all.
    occasional_clause: tuple[str, ...] = clause()

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        if terms.zmluva.occasional and self.occasional_clause:
            yield Note(Answer.occasional(), self.occasional_clause)
        elif terms.zmluva.installed_w is not None:
            load = given(terms.zmluva.installed_w, "W", Label.installed, "installed_w")
            if load > self.up_to:
                said = Answer.steady_load_too_high if self.occasional_clause else Answer.load_too_high
                yield self.breach(said(load=load, limit=self.up_to, sadzba=terms.sadzba.name))

    def adjust(self, plan: Plan, days: Days) -> None:
        plan.exempt([Code.distribucia, Code.straty], Note(Answer.not_metered(), plan.terms.sadzba.clauses))


@keyed
class TemporaryConnection(Condition):
    """A place with no permanent connection, connected for at most `days`, and `per_year` times."""

    SK = "Pripojenie najviac na `days` dní, na jednom mieste najviac `per_year`-krát za rok."
    days: int = count()
    per_year: int = count()

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        zmluva, since = terms.zmluva, terms.era.sadzba_since
        # A point that comes from another rate has one, unless its contract says otherwise.
        if zmluva.permanent_connection or (zmluva.permanent_connection is None and since > zmluva.since):
            yield self.breach(Answer.permanently_connected(sadzba=terms.sadzba.name))
        if zmluva.until is None:
            yield self.breach(Answer.temporary_without_end(days=self.days))
        elif (days := (zmluva.until - since).days + 1) > self.days:
            too_long = Answer.temporary_too_long(days=self.days, length=days, first=since, last=zmluva.until)
            yield self.breach(too_long, retry=since + (days - self.days) * DAY)
        earlier = {day for day in zmluva.earlier_connections if day.year == since.year and day < since}
        if len(earlier) >= self.per_year:
            too_often = Answer.temporary_too_often(
                count=len(earlier), year=str(since.year), most=self.per_year
            )
            yield self.breach(too_often, retry=date(since.year + 1, 1, 1))
