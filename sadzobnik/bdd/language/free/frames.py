"""What a freely written step is made of, in any order and in either language.

A frame lists items. `kind|other` is a part that must be there (see words/ and parts.py), `kind/from` one
after that preposition, `slot=kind` one that fills a slot, `slot:value` a slot that the frame itself fills,
`+` takes a list, `?` marks what may be left out, and `!kind` what must be. Every part of a step must be
claimed by an item, or be one of `IDLE`. Of two frames of one phrase, the first that fits counts.
"""

from sadzobnik.domain.basics.messages import Catalogue

from ..vocabulary import (
    Advances,
    Calculations,
    Contract,
    Corrections,
    Grounds,
    Invoices,
    Prices,
    Requests,
    Settlements,
    TermsOnADay,
    Usage,
    Verdicts,
)

IDLE = frozenset(
    {"is", "has", "and", "customer", "household", "business", "point", "following", "light", "modifier"}
)
# Words that may be left over where no frame has room for them, if only one meaning then remains.
WEAK = frozenset(
    {"network", "operator", "contract", "reading", "data", "hand_in", "holds", "issue", "start"}
    | {"new", "result", "amount", "line", "seasonal", "expected", "exists", "cite"}
)
# A hint never differs from the step in one of these.
POLAR = frozenset({"not", "accepted", "refused", "met", "failed", "final", "provisional", "net", "gross"})

_WHEN = "period|span|day"
_PERIOD = f"period={_WHEN}"
_FROM = "day/from|period/from|day/at"
_UNTIL = "day/until|period/until"
_RK = "rk=rk_is? months=months?"
_TERMS = (
    f"sustava=sustava? sadzba=sadzba? id=id? kw=mrk_is? {_RK} istic=istic? metering=metering? flags=flag+? "
    "decision=number_of_decision? decision? level=level? user=household|business? kva=kva? "
    "losses_pct=transformer_losses_is? secondary|reading? "
    "network|operator|rate|breaker|transformer|holds|exists|new|energy|contract|start|seasonal?"
)
_PLANT = "feed_kw=feed_mrk_is? source=source? installed=installed_is? feeds=feed?"
_TERM = "sadzba|sustava|mrk_is|rk_is|istic|metering"
_EQUIPMENT = "flag|kva|feed_mrk_is|source|installed_is|transformer_losses_is"
_VALUES = (
    "kwh=kwh|number? kwh_vt=vt_is? kwh_nt=nt_is? kw=peak_is|kw? kvarh_ind=draw_is|kvarh? "
    "kvarh_cap=supply_is? "
    "feed_kw=feed_peak_is? cos=ucinnik_is|cos_is? tan=tan_is? "
    "kwh|number|vt_is|nt_is|peak_is|kvarh|draw_is|supply_is|feed_peak_is|ucinnik_is|cos_is|tan_is "
    "energy|reading|total|network|operator|compensation|source|feed?"
)
_MEASURED = f"{_VALUES} {_PERIOD}?"
_COLUMNS = "data|operator|peak|draw|supply|vt|nt?"
_GRANTED = "granted=granted|anyway? approved=accepted?"
_ASKS = f"requested=day? hand_in|new|contract|operator|holds? {_GRANTED}"
_CHANGE = f"{_ASKS} ask|request|change|lower|raise|accepted effective={_FROM}|period? day|{_FROM}|period"
_WAY = "way=lower|raise?"
_BREAKER = f"{_CHANGE} {_WAY} istic=istic was_istic=istic/from? breaker? {_RK}"
_WAIVES = (
    f"waive period=period|span requested=day? {_GRANTED} "
    "operator|line|request|ask|rate|emergency|compensation|hand_in|because?"
)
_ABOUT = "about=rk|mrk|breaker|rate|trial|extend|terminate|waive+? request|change|lower|raise|operator?"
_AIMS = (
    "ask|request|start|issue? trial aims=rk|needs|peak|ucinnik|cos|compensation+? tune|only? "
    "such=such? nth=nth_2|nth_3?"
)
_GROUNDS = "operator|holds|result|decision|hand_in|cite? clauses=clauses?"
# The request, the contract, or with neither named, the request.
_SUBJECTS = (
    f"request|change|terminate contract? {_ABOUT} {_GROUNDS}",
    f"subject=contract {_GROUNDS}",
    f"{_ABOUT} {_GROUNDS}",
)
_WHY = "words=quoted? cause=cause|prekrocenie_mrk? because?"
_CAUSES = (
    "below rk|lower? mrk share=percent cause:below_minimum",
    "rk|raise? not? cause=prekrocenie_mrk because",
    "not elapsed|met wait=length because cause:early",
)
_ON = f"days={_WHEN}|{_FROM}|day/until? holds|new|contract|change|lower|raise|unchanged?"
_EVERY = "every=each_month|each|months+?"
_LINE = (
    f"{_PERIOD}? {_EVERY} bill|issue|line|pay|amount|total|net|holds|rate|levy|result|cite|feed|extra? "
    "clauses=clauses?"
)
_CHARGE = "charge=charge charge=vt|nt? charge=percent?"
_SUM = f"{_PERIOD}? {_EVERY} amount=money bill|issue|line|pay|amount|total|result|final?"
_TEST = "conditions|seasonal sadzba=sadzba? rate|settle|energy|year|utilisation? clauses=clauses?"
_OWED = "amount=money extra|amount|total|settle|bill|pay|issue|result|correct|advance? basis=net|gross?"
_BILLS = "issue|operator|energy|distribucia|each_month|months|final|outermost?"
_YEAR_END = (
    "issue|operator|conditions|rate|seasonal|energy|year_end|bill|months_12|utilisation? sadzba=sadzba?"
)
_RESULT = "result|bill|settle|request|correct?"

FRAMES: dict[Catalogue, tuple[str, ...]] = {
    Contract.terms: (
        f"{_TERMS} {_PLANT} {_TERM}|contract|point since={_FROM}|span|period until=span|{_UNTIL}?",
        f"{_TERMS} {_PLANT} {_TERM}|{_EQUIPMENT}|level|number_of_decision|day/until until={_UNTIL}?",
        f"{_TERMS} contract|start|point since=day until={_UNTIL}?",
        f"{_TERMS} {_PLANT} sustava contract|start|point since=day",
        "months=months rk",
        "istic=istic breaker? mrk|install|installed",
        "kva=kva transformer peak|label",
    ),
    Contract.fact: (
        "key=key value=choice|number|kva|kw|watts|measure|percent|day|quoted contract?",
        "key=flag not value:false",
    ),
    Contract.facts: ("point|contract data|exists|contract?",),
    Usage.reading: (
        "state|reading counts=kwh+ read_on=day|day/at+",
        f"{_VALUES} periods=month_list each_month|each|months_1",
        f"{_MEASURED} every=each_month|each|months+? own=energy?",
        f"{_VALUES} periods=period|span++ each_month|each|months_1",
        f"{_MEASURED} remaining=remaining every=each_month|each|months_1+",
        f"{_VALUES} until={_UNTIL}",
        f"reading kw=kw {_PERIOD}?",
        f"energy not|zero {_PERIOD} kwh:0",
    ),
    Usage.estimated_reading: (f"{_MEASURED} estimate",),
    Usage.readings: (
        f"reading|energy year=year? {_COLUMNS}",
        f"reading|energy period=part_of_year following? {_COLUMNS}",
    ),
    Usage.monthly_readings: (f"reading|energy each_month|months year=year? {_COLUMNS}",),
    Usage.corrected_reading: (f"{_MEASURED} correct",),
    Usage.corrected_readings: ("reading|energy correct operator?",),
    Usage.estimate: (f"estimate {_PERIOD} energy|reading|operator|issue|schedule?",),
    Usage.paid: (
        "advance pay amount=money total|amount?",
        "advance pay amount=money count=number each months_1?",
    ),
    Usage.paid_as_scheduled: ("advance pay schedule",),
    Prices.levy: (f"levy=njf|tss|tps price=price {_PERIOD}? levy|rate|line|holds?",),
    Prices.vat: (f"dph percent=percent {_PERIOD}? rate|holds|levied|pay|lower?",),
    Requests.change_rk: (
        f"{_CHANGE} {_WAY} rk=rk_is months=months? was_rk=rk_is/from? was_months=months/from?",
        f"{_CHANGE} {_WAY} rk=rk_is same_type",
        f"{_CHANGE} way=lower|raise by=rk_is/by months=months?",
        f"{_CHANGE} rk months=months was_months=months/from?",
    ),
    Requests.change_sadzba: (
        f"{_CHANGE} sadzba=sadzba rate|seasonal? was_sadzba=sadzba/from? {_RK} reason=reason? because?",
    ),
    Requests.change_mrk: (f"{_CHANGE} {_WAY} kw=mrk_is was_kw=mrk_is/from? {_RK}",),
    Requests.change_breaker: (
        f"{_BREAKER} report=revizna_sprava? no_report?",
        f"{_BREAKER} not revizna_sprava",
        f"{_CHANGE} {_WAY} amps=amps breaker was_istic=istic/from? report=revizna_sprava? no_report?",
    ),
    Requests.change_feed_mrk: (f"{_CHANGE} kw=feed_mrk_is feed|source?",),
    Requests.start_trial: (
        f"{_ASKS} {_AIMS} effective=span|day/from|period/from|period until=span|{_UNTIL}|period",
        f"{_ASKS} {_AIMS} effective=day/from|period/from length=length|months",
        f"{_ASKS} {_AIMS} periods=period|span++",
    ),
    Requests.extend_trial: (f"{_ASKS} ask|request? extend trial until={_UNTIL} day",),
    Requests.waive: (
        f"{_WAIVES} excess|prekrocenie_rk|prekrocenie_mrk waiver:prekrocenie",
        f"{_WAIVES} waiver=ucinnik|jalova_dodavka",
    ),
    Requests.equip: (
        f"effective={_FROM} flags=flag+ install?",
        "effective=day flags=flag+ install",
        f"effective=day|{_FROM} install source|feed source=source? feeds=feed? new? "
        "installed=installed_is|kw? feed_kw=feed_mrk_is? flags=flag+?",
    ),
    Requests.terminate: (
        "terminate contract|energy? day=day|day/at operator? granted=granted?",
        "terminate contract|energy? year_end|outermost until=period operator?",
        "terminate contract|energy day=day/at requested=day ask|request|hand_in? granted=granted?",
        "notice contract|energy? day=day/at requested=day? hand_in?",
    ),
    Requests.hand_over: (f"customer change|new|takes_over day=day|{_FROM} issue?",),
    Requests.support: (
        "report=revizna_sprava hand_in|request|breaker|change?",
        "reason=reason hand_in|request|because|cite?",
    ),
    Requests.grant: (
        "granted request|change?",
        "operator accepted anyway request|change?",
        "accepted operator|request|change? usual:yes",
        "request settle operator? usual:either",
    ),
    Calculations.bill: (
        f"bill|issue {_PERIOD} {_BILLS}",
        f"bill {_PERIOD}? {_BILLS} dph|gross percent=percent !levied",
        f"issue|schedule line {_PERIOD} {_BILLS}",
        f"bill period=period|span issued=day {_BILLS}",
        "settle period=part_of_year operator|energy|issue|distribucia|months_1|months_3?",
    ),
    Calculations.bill_readings: (f"bill reading? {_BILLS}",),
    Calculations.bill_previous: (f"bill previous {_PERIOD}? issue|operator|reading|energy|final?",),
    Calculations.correct: (f"correct bill {_PERIOD}? issue|operator?",),
    Calculations.settle: (
        "terminate year=year",
        f"settle year=year? {_YEAR_END}",
        f"settle year=year issued=day|part_of_year {_YEAR_END}",
        f"settle|conditions whether met? year=year? {_YEAR_END}",
        f"conditions year=year {_YEAR_END}",
        f"conditions issue {_YEAR_END}",
        "settle period=part_of_year sadzba=sadzba issue|operator|rate?",
    ),
    Calculations.schedule: ("advance schedule|issue year=period kwh=kwh? energy|operator|expected|months?",),
    Verdicts.accepted: (
        *(f"{each} accepted effective={_FROM}|day?" for each in _SUBJECTS),
        "subject=contract holds",
        "effective=day/from request|change?",
        "accepted about=trial during=span request|operator?",
        f"change|new|lower|raise new? {_ABOUT} holds|issue effective={_FROM}|day",
    ),
    Verdicts.refused: (
        *(f"{each} {answer} {_WHY}" for answer in ("refused", "not accepted") for each in _SUBJECTS),
        "change not holds|issue",
        *(f"request|change|operator? refused {cause} because? clauses=clauses?" for cause in _CAUSES),
    ),
    Verdicts.refused_only: tuple(f"{each.removesuffix('?')} refused only" for each in _SUBJECTS),
    Verdicts.earliest: (f"earliest day=day|day/from|day/at {_ABOUT} accepted|holds|result|cite|ask?",),
    Verdicts.fee_waived: ("connection_fee waive", "connection_fee not pay|bill"),
    Verdicts.fee_not_waived: ("connection_fee not waive",),
    TermsOnADay.rate_on: (
        f"{_ON} sadzba=sadzba rate?",
        "same=rate|rk|mrk|breaker unchanged",
        "same=rate|rk|mrk|breaker not change|lower|raise",
    ),
    TermsOnADay.rk_on: (f"{_ON} rk=rk_is months=months?", f"{_ON} rk months=months"),
    TermsOnADay.mrk_on: (f"{_ON} kw=mrk_is",),
    TermsOnADay.breaker_on: (f"{_ON} istic=istic breaker?",),
    TermsOnADay.decision_on: (f"{_ON} decision=number_of_decision decision?",),
    TermsOnADay.trial_on: (f"{_ON} trial",),
    TermsOnADay.no_trial_on: (f"{_ON} trial not",),
    TermsOnADay.last_day: ("contract terminate day=day|day/at", "contract holds day=day/until"),
    Invoices.line: (
        f"{_LINE} charge=prekrocenie_mrk amount=money kw=kw|kw/by? any_excess:mrk",
        f"{_LINE} {_CHARGE} amount=money kw=kw|kw/by?",
        f"{_LINE} {_CHARGE} amount=number line",
        f"{_LINE} rk|feed_rk|breaker|peak amount=money charge:pristup",
        f"{_LINE} excess amount=money kw=kw|kw/by? charge:prekrocenie_rk any_excess:yes",
        f"{_LINE} charge=vt|nt amount=money energy? charge:distribucia",
    ),
    Invoices.no_line: (
        f"{_LINE} charge=prekrocenie_mrk not|zero any_excess:mrk",
        f"{_LINE} {_CHARGE} not|zero",
        f"{_LINE} rk|breaker bill|pay|line not|zero charge:pristup",
    ),
    Invoices.no_lines: (
        f"{_LINE} charges=charge++ not",
        f"{_LINE} excess not charges:excess charges=charge+?",
        f"{_LINE} draw not charges:reactive",
        f"{_LINE} penalty not charges:penalty",
    ),
    Invoices.charged: (
        f"{_LINE} {_CHARGE} bill|issue|pay|line|positive positive?",
        f"{_LINE} {_CHARGE} not zero",
    ),
    Invoices.lines: (f"{_PERIOD}? line bill?", f"{_PERIOD}? bill has"),
    Invoices.invoices: ("bill following is each_month|months_1?",),
    Invoices.net: (f"{_SUM} net", f"{_SUM} net? charges=charge++ total !dph"),
    Invoices.gross: (f"{_SUM} gross percent=percent?",),
    Invoices.total: (f"{_SUM} bill|pay|amount|total",),
    Invoices.invoice_count: (f"count=number bill {_PERIOD}? every=months? issue|count|total|only|result?",),
    Advances.advance: (
        f"advance amount=money {_PERIOD} amount|months_1|each_month?",
        "advance amount=money months_1|each_month amount?",
    ),
    Advances.advances: ("advance amount=money total amount?",),
    Advances.advance_count: ("advance count=number schedule|count|total|issue|months_1?",),
    Advances.balance: (
        f"owing|extra {_OWED} difference?",
        "pay difference amount=money",
        "settle amount=money result|amount?",
        "owing not|zero issue|settle|pay|bill|amount|line? amount:0",
    ),
    Advances.refund: (f"refund {_OWED}",),
    Corrections.correction: ("correct|difference amount=money bill|amount|total|net?",),
    Corrections.no_correction: ("correct|difference zero|not change|bill|issue?",),
    Settlements.passed: (f"{_TEST} met", "energy seasonal accepted?", "settle met result?"),
    Settlements.failed: (
        f"{_TEST} failed",
        f"{_TEST} not met",
        "energy not seasonal",
        "settle instead=sadzba rate|energy|bill|year?",
    ),
    Settlements.final: ("settle final",),
    Settlements.provisional: ("settle provisional", "settle not final"),
    Grounds.cites: (f"cite clauses=clauses {_RESULT} decision?",),
    Grounds.does_not_cite: (f"cite not clauses=clauses {_RESULT} decision?",),
    Grounds.notes: (f"cite|result|bill words=quoted {_RESULT}",),
    Grounds.warns: (
        f"warn words=quoted? clauses=clauses? {_RESULT} cite|issue?",
        f"estimate warn|bill|result {_RESULT} cite|reading|energy|issue? words:estimate",
    ),
    Grounds.does_not_warn: (f"warn not {_RESULT}",),
    Grounds.rejected_with: ("error words=quoted result|bill|terminate|issue?",),
    Grounds.figure: (
        "label=label quantity=number|percent|kw|kwh|kvarh|amps|price result?",
        "quantity=peak_is label:max_kw result|bill?",
        "energy quantity=kwh label:kwh result|estimate? billed=bill?",
        "charge=charge quantity=kw|kw/by label:excess",
        "quantity=tan_is label:tg_phi result|settle?",
        "utilisation quantity=number|percent label:utilisation result|settle|year?",
        "quantity=feed_rk_is label:feed_rk feed|result|bill?",
        "ucinnik quantity=percent label:surcharge",
        "quantity=ucinnik_is|cos_is label:tg_phi as_cos:yes result|settle?",
    ),
}
