"""What each free step is made of, in either language. The notation is explained in __init__.py."""

from sadzobnik.domain.basics.messages import Catalogue

from .. import vocabulary as v

# What every listed step says in its own way.
PARTIES = ("customer", "household", "business", "point", "place")
IDLE = frozenset({"is", "has", "link", "size", "and", "them", *PARTIES})
_PENALTIES = "prekrocenie_rk prekrocenie_mrk prekrocenie_mrk_odm ucinnik jalova_dodavka excess draw not"
# A word is of such a kind only in a step that also has one of these.
NEEDS = {
    "penalty": _PENALTIES,
    "extra": _PENALTIES,
    "cite": "clauses quoted refused earliest reason estimate warn",
    "operator": "sustava network contract reading terminate estimate advance data",
    "standing": "lower raise change is has",
    "levy": "njf tss tps",
    "transformer": "kva secondary transformer_losses_is",
    "compensation": "trial waive draw_is supply_is kvarh",
    "both_bands": "distribucia straty kwh",
    "receives": "bill refund request ask accepted refused sadzba",
}

_PERIOD = "period=period|span|day"
_FROM = "day/from|period/from|day/at"
_UNTIL = "day/until|period/until"
_RK = "rk=rk_is? months=months?"
_TERMS = (
    f"sustava=sustava? sadzba=sadzba? id=id? kw=mrk_is? {_RK} istic=istic? metering=metering? flags=flag+? "
    "decision=number_of_decision? claims=level|two_bands|one_band|seasonal+? kva=kva? secondary=secondary? "
    "losses_pct=transformer_losses_is? decision|reading|network|operator|rate|breaker|transformer|holds"
    "|exists|energy|distribucia|contract|start|connected|agreed|original|current|standing|onward|fixed_term|trait|data?"
)
_PLANT = f"{_TERMS} feed_kw=feed_mrk_is? source=source? installed=installed_is? feeds=feed?"
_TERM = "sadzba|sustava|mrk_is|rk_is|istic|metering"
_OPENS = "contract|start|point|place|connected"
# “An RK of 400 kW until June” does not end the contract.
_LASTING = "!rk_is !mrk_is !istic !flag"
_MEASURES = "kwh|number|vt_is|nt_is|peak_is|kvarh|draw_is|supply_is|feed_peak_is|ucinnik_is|cos_is|tan_is"
_VALUES = (
    "kwh=kwh|number? kwh_vt=vt_is? kwh_nt=nt_is? kw=peak_is|kw? kvarh_ind=draw_is|kvarh? "
    f"kvarh_cap=supply_is? feed_kw=feed_peak_is? cos=ucinnik_is|cos_is? tan=tan_is? {_MEASURES} "
    "energy|reading|total|network|operator|compensation|data|amount|same_month|both_bands?"
)
_MEASURED = f"{_VALUES} {_PERIOD}?"
_OFTEN = "each_month|each|months_1|months_3|months_12"
_COLUMNS = "data|operator|peak|draw|supply|vt|nt|following?"
_GRANTED = "granted=granted|anyway? approved=accepted?"
_ASKS = f"requested=day? hand_in|receives|new|contract|holds|agreed|approval|in_time|later? {_GRANTED}"
_CHANGE = (
    f"{_ASKS} ask|request|change|lower|raise|accepted effective={_FROM}|period? day|{_FROM}|period "
    "original/from|still/from|start|ought|current|standing|onward?"
)
_WAY = f"{_CHANGE} way=lower|raise?"
_RATE = "sadzba=sadzba rate|seasonal? was_sadzba=sadzba/from? reason=reason? because?"
_REPORT = "was_istic=istic/from? report=revizna_sprava? no_report?"
_WAIVES = (
    f"waive period=period|span requested=day? {_GRANTED} "
    "line|penalty|request|ask|rate|emergency|compensation|hand_in|because|issue|amount|receives|approval?"
)
_MATTERS = "rk|mrk|breaker|rate|trial|extend|terminate|waive|lower|raise"
_ABOUT = f"about={_MATTERS}+? request|change|can|new? !plural"
_AIMS = (
    f"{_ASKS} ask|request|start|issue? trial aims=rk|needs|peak|ucinnik|cos|compensation+? tune|only? "
    "such=such? nth=nth_2|nth_3?"
)
_GROUNDS = "holds|result|decision|hand_in|cite|receives? clauses=clauses?"
# The request, the contract, or with neither named, the request.
_SUBJECTS = (
    f"request|change|terminate contract? {_ABOUT} {_GROUNDS}",
    f"subject=contract can|agreed? {_GROUNDS}",
    f"{_ABOUT} {_GROUNDS}",
)
_CAUSE = "words=quoted? cause=cause|prekrocenie_mrk? because|against?"
_CAUSES = (
    "below rk|lower? mrk share=percent cause:below_minimum",
    "rk|raise? not? cause=prekrocenie_mrk because",
    "not elapsed|met wait=length because cause:early",
)
_WHEN = f"day=day|day/at? since=day/from|period/from? until={_UNTIL}? period=period|span? start=start?"
_ON = (
    f"{_WHEN} trend=new|change|lower|raise|already? still=still|unchanged+? original=original? was=was? "
    "unasked=unasked? held=holds|has+? contract|agreed|now|current|issue|onward|result?"
)
_EVERY = f"{_PERIOD}? every={_OFTEN}|same_month+? origin=incoming?"
_LINE = (
    f"{_EVERY} typed=typed? prorated=prorated? clauses=clauses? "
    "priced=bill|line|pay|amount|holds|levied|penalty+? "
    "issue|total|net|rate|levy|result|cite|extra|network|exists|both_bands? !has_paid"
)
_CHARGE = "charge=charge charge=vt|nt? charge=percent?"
_CAPACITY = "charge:pristup rests=feed_rk|breaker|feed? rk|feed_rk|breaker|power"
_SUM = f"{_EVERY} amount=money bill|issue|line|pay|amount|total|result|receives? !has_paid"
_TEST = "conditions|seasonal test=seasonal|utilisation? tested=sadzba? year=year? "
_TEST += "rate|settle|energy|rk|result? clauses=clauses?"
_OWED = "amount=money origin=settle|correct? amount|total|bill|pay|issue|result|line|still? basis=net|gross?"
_BILLS = "issue|energy|distribucia|final|receives|hand_in|reading|amount|total|line|new|whole|network|usual?"
_OFTEN_BILLS = f"{_BILLS} every=each_month|months_1|months_3|months_12+?"
_YEAR_END = "issue|conditions|rate|seasonal|energy|year_end|bill|months_12|utilisation? sadzba=sadzba?"
_RESULT = "result? origin=bill|settle|request|correct?"
_FIGURE = "result? origin=bill|settle? year=year?"

FRAMES: dict[Catalogue, tuple[str, ...]] = {
    v.Contract.terms: (
        f"{_PLANT} sustava since={_FROM}|span|period? until=span|{_UNTIL}? new?",
        f"{_PLANT} {_TERM}|{_OPENS} since={_FROM}|year new|indefinite?",
        f"{_PLANT} sustava since={_FROM} new? indefinite",
        f"{_TERMS} sadzba|energy|{_OPENS} since={_FROM}|span? until=span|{_UNTIL} {_LASTING}",
        f"{_PLANT} {_TERM}|flag|kva|secondary|feed_mrk_is|source|installed_is|transformer_losses_is|level"
        "|number_of_decision",
        f"{_TERMS} {_OPENS} since=day until={_UNTIL}? new?",
        f"{_PLANT} sustava {_OPENS} since=day new?",
        "months=months rk agreed?",
        "istic=istic breaker? mrk|install|installed",
        "kva=kva transformer peak|label",
    ),
    v.Contract.fact: (
        "key=key value=choice|number|kva|kw|watts|measure|percent|day|quoted contract?",
        "key=flag not value:false",
    ),
    v.Contract.facts: ("point|place|contract data|exists|contract|following|new?",),
    v.Usage.reading: (
        "state|reading counts=kwh+ read_on=day|day/at+",
        f"{_VALUES} periods=month_list each_month|each|months_1",
        f"{_MEASURED} every={_OFTEN}+? own=energy?",
        f"{_MEASURED} every={_OFTEN}+? source|feed feed_peak_is|supply_is",
        f"{_VALUES} periods=period|span++ each_month|each|months_1",
        f"{_MEASURED} remaining=remaining each_month|each|months_1",
        f"{_VALUES} until={_UNTIL}",
        f"reading kw=kw {_PERIOD}?",
        f"energy not|zero {_PERIOD} kwh:0",
    ),
    v.Usage.estimated_reading: (f"{_MEASURED} estimate",),
    v.Usage.readings: (f"reading|energy period=year|part_of_year? {_COLUMNS}",),
    v.Usage.monthly_readings: (f"reading|energy each_month|months_1 period=year? {_COLUMNS}",),
    v.Usage.corrected_reading: (f"{_MEASURED} correct",),
    v.Usage.corrected_readings: ("reading|energy correct following|data?",),
    v.Usage.estimate: (f"estimate {_PERIOD} energy|reading|operator|issue|schedule?",),
    v.Usage.paid: (
        "advance pay amount=money total|amount?",
        "advance pay amount=money count=number each months_1?",
    ),
    v.Usage.paid_as_scheduled: ("advance pay schedule",),
    v.Prices.levy: (f"levy=njf|tss|tps price=price {_PERIOD}? levy|rate|line|holds|current|agreed?",),
    v.Prices.vat: (f"dph percent=percent {_PERIOD}? rate|holds|levied|pay|line|current|agreed|issue?",),
    v.Requests.change_rk: (
        f"{_WAY} rk=rk_is months=months? was_rk=rk_is/from? was_months=months/from?",
        f"{_WAY} rk=rk_is same_type",
        f"{_CHANGE} way=lower|raise by=rk_is/by months=months?",
        f"{_CHANGE} rk months=months was_months=months/from?",
    ),
    v.Requests.change_sadzba: (f"{_CHANGE} {_RATE} {_RK}",),
    v.Requests.change_mrk: (f"{_WAY} kw=mrk_is was_kw=mrk_is/from? {_RK}",),
    v.Requests.change_breaker: (
        f"{_WAY} istic=istic breaker? {_RK} {_REPORT}",
        f"{_WAY} istic=istic breaker? {_RK} was_istic=istic/from? not revizna_sprava",
        f"{_WAY} amps=amps breaker {_REPORT}",
    ),
    v.Requests.change_feed_mrk: (f"{_CHANGE} kw=feed_mrk_is feed|source? way=lower|raise?",),
    v.Requests.start_trial: (
        f"{_AIMS} effective=span|day/from|period/from|period until=span|{_UNTIL}|period",
        f"{_AIMS} effective=day/from|period/from length=length|months",
        f"{_AIMS} periods=period|span++",
    ),
    v.Requests.extend_trial: (f"{_ASKS} ask|request? extend trial until={_UNTIL} day",),
    v.Requests.waive: (
        f"{_WAIVES} excess|prekrocenie_rk|prekrocenie_mrk waiver:prekrocenie",
        f"{_WAIVES} waiver=ucinnik|jalova_dodavka",
    ),
    v.Requests.equip: (
        f"effective={_FROM} flags=flag+ install|new?",
        "effective=day flags=flag+ install new?",
        f"effective=day|{_FROM} install source|feed source=source? feeds=feed? new? "
        "installed=installed_is|kw? feed_kw=feed_mrk_is? flags=flag+?",
    ),
    v.Requests.terminate: (
        "terminate contract|energy|connected? day=day|day/at operator? granted=granted?",
        "terminate contract|energy? year_end|last until=period operator?",
        "terminate contract|energy day=day/at requested=day ask|request|hand_in? granted=granted?",
        "notice contract|energy? day=day/at requested=day? hand_in?",
    ),
    v.Requests.hand_over: (f"customer change|new|incoming|takes_over day=day|{_FROM} issue|contract|start?",),
    v.Requests.support: (
        "report=revizna_sprava hand_in|request|breaker|change|holds?",
        "reason=reason hand_in|request|because|cite?",
    ),
    v.Requests.grant: ("granted request|change?", "accepted anyway request|change?"),
    v.Requests.approve: ("accepted request|change?",),
    v.Requests.assess: ("request settle",),
    v.Calculations.bill: (
        f"bill|issue {_PERIOD} {_OFTEN_BILLS}",
        f"bill {_PERIOD}? {_OFTEN_BILLS} dph|gross percent=percent !levied",
        f"schedule line {_PERIOD} {_OFTEN_BILLS}",
        f"bill period=period|span issued=day {_OFTEN_BILLS}",
        "settle period=part_of_year energy|issue|distribucia? every=months_1|months_3?",
        f"bill month=period {_OFTEN_BILLS} first|last",
        f"bill {_OFTEN_BILLS}",
    ),
    v.Calculations.bill_previous: (f"bill previous {_PERIOD}? issue|reading|energy|final|last|receives?",),
    v.Calculations.correct: (f"correct bill {_PERIOD}? issue|hand_in?",),
    v.Calculations.settle: (
        "terminate year=year",
        f"settle year=year? {_YEAR_END}",
        f"settle year=year issued=day|part_of_year {_YEAR_END}",
        f"settle|conditions whether met? year=year? {_YEAR_END}",
        f"conditions|seasonal year=year {_YEAR_END}",
        f"conditions issue {_YEAR_END}",
        "settle period=part_of_year sadzba=sadzba issue|rate?",
    ),
    v.Calculations.schedule: (
        "advance schedule|issue year=period kwh=kwh? energy|operator|expected|months_1|months_12?",
    ),
    v.Verdicts.accepted: (
        *(f"{each} accepted effective={_FROM}?" for each in _SUBJECTS),
        f"{_ABOUT} accepted effective=day !request",
        "subject=contract holds",
        "accepted about=trial during=span request?",
        f"change|new|lower|raise {_ABOUT} holds|issue start? effective={_FROM}|day",
    ),
    v.Verdicts.refused: (
        *(f"{each} {answer} {_CAUSE}" for answer in ("refused", "not accepted") for each in _SUBJECTS),
        "change not holds|issue",
        *(f"request|change? refused {cause} because? clauses=clauses?" for cause in _CAUSES),
    ),
    v.Verdicts.refused_only: tuple(f"{each.removesuffix('?')} refused only" for each in _SUBJECTS),
    v.Verdicts.earliest: (
        f"earliest day=day|day/from|day/at {_ABOUT} accepted|holds|result|cite|start?",
        f"earliest day=day/from {_ABOUT} ask accepted?",
    ),
    v.Verdicts.fee_waived: ("connection_fee waive", "connection_fee not pay|bill"),
    v.Verdicts.fee_not_waived: ("connection_fee not waive",),
    v.TermsOnADay.rate_on: (f"{_ON} sadzba=sadzba rate?",),
    v.TermsOnADay.compared: (
        "term=rate|rk|mrk|breaker unchanged still? trend:unchanged",
        "term=rate|rk|mrk|breaker not change|lower|raise trend:unchanged",
    ),
    v.TermsOnADay.rk_on: (f"{_ON} rk=rk_is months=months?", f"{_ON} rk months=months"),
    v.TermsOnADay.mrk_on: (f"{_ON} kw=mrk_is",),
    v.TermsOnADay.breaker_on: (f"{_ON} istic=istic breaker?",),
    v.TermsOnADay.decision_on: (f"{_WHEN} decision=number_of_decision decision|holds?",),
    v.TermsOnADay.trial_on: (f"{_WHEN} trial holds? ongoing=still?",),
    v.TermsOnADay.no_trial_on: (f"{_WHEN} trial not holds? ended=already? !start",),
    v.TermsOnADay.last_day: ("contract terminate day=day|day/at", "contract holds day=day/until"),
    v.Invoices.line: (
        f"{_LINE} {_CHARGE} amount=money kw=kw|kw/by?",
        f"{_LINE} {_CHARGE} amount=number line",
        f"{_LINE} charge=prekrocenie_mrk_odm amount=money feed|source",
        f"{_LINE} {_CAPACITY} amount=money",
        f"{_LINE} charge=vt|nt amount=money energy? charge:distribucia",
    ),
    v.Invoices.monthly_fee: (f"{_PERIOD}? fee each_month|months_1 amount=money amount|net|pay?",),
    v.Invoices.excess: (f"{_LINE} excess amount=money kw=kw|kw/by?",),
    v.Invoices.exceeded: (f"{_PERIOD}? charge=charge kw=kw|kw/by",),
    v.Invoices.rk_billed: (f"{_PERIOD}? rk=rk_is typed=typed? bill|pay !holds",),
    v.Invoices.no_line: (f"{_LINE} {_CHARGE} not|zero never?", f"{_LINE} {_CAPACITY} bill|pay|line not|zero"),
    v.Invoices.no_lines: (
        f"{_LINE} charges=charge++ not never?",
        f"{_LINE} excess not charges:excess charges=charge+? never?",
        f"{_LINE} draw not charges:reactive",
        f"{_LINE} penalty not charges:penalty",
    ),
    v.Invoices.charged: (
        f"{_LINE} {_CHARGE} bill|issue|pay|line|penalty|positive positive?",
        f"{_LINE} {_CHARGE} not zero",
    ),
    v.Invoices.lines: (f"{_PERIOD}? line bill|following?", f"{_PERIOD}? bill has following?"),
    v.Invoices.invoices: ("bill following is each_month|months_1?",),
    v.Invoices.net: (f"{_SUM} net", f"{_SUM} net? charges=charge++ total !dph"),
    v.Invoices.gross: (f"{_SUM} gross percent=percent?",),
    v.Invoices.total: (f"{_SUM} bill|pay|amount|total",),
    v.Invoices.invoice_count: (
        f"count=number bill {_PERIOD}? every=months? issue|count|total|only|result|receives|hand_in|exists?",
    ),
    v.Advances.advance: (
        f"advance amount=money {_PERIOD}? amount|pay? months_1|each_month",
        "advance amount=money month=period amount|pay?",
    ),
    v.Advances.advances: ("advance amount=money total amount?",),
    v.Advances.advance_count: ("advance count=number schedule|count|total|issue|months_1?",),
    v.Advances.balance: (
        f"due {_OWED} !owing",
        "origin=settle amount=money result|amount?",
        "due not|zero issue|pay|bill|amount|line? origin=settle? amount:0 !owing",
    ),
    v.Advances.underpayment: (
        f"owing {_OWED} due|difference?",
        "pay difference amount=money",
        "owing not|zero due|issue|pay|bill|amount|line? origin=settle? amount:0",
    ),
    v.Advances.refund: (f"refund|gets_back {_OWED} receives|can?",),
    v.Corrections.correction: ("correct|difference amount=money bill|amount|total|net?",),
    v.Corrections.no_correction: ("correct|difference zero|not change|bill|issue?",),
    v.Settlements.passed: (f"{_TEST} met", "energy test=seasonal accepted?", "settle met result?"),
    v.Settlements.failed: (
        f"{_TEST} failed",
        f"{_TEST} not met",
        "energy not test=seasonal",
        "settle instead=sadzba rate|energy|bill? year=year?",
    ),
    v.Settlements.final: ("settle final",),
    v.Settlements.provisional: ("settle provisional", "settle not final"),
    v.Grounds.cites: (f"cite clauses=clauses {_RESULT} decision?",),
    v.Grounds.does_not_cite: (f"cite not clauses=clauses {_RESULT} decision?",),
    v.Grounds.notes: (f"cite|result|bill words=quoted {_RESULT}",),
    v.Grounds.warns: (
        f"warn words=quoted? clauses=clauses? {_RESULT} cite|issue?",
        f"estimate warn|bill|result {_RESULT} cite|reading|energy|issue? words:estimate",
    ),
    v.Grounds.does_not_warn: (f"warn not {_RESULT} issue?",),
    v.Grounds.rejected_with: ("error words=quoted result|bill|terminate|issue? !household !business",),
    v.Grounds.energy_billed: ("energy kwh=kwh bill result?",),
    v.Grounds.power_factor: (f"cos=ucinnik_is|cos_is {_FIGURE}",),
    v.Grounds.each_figure: (
        f"label=label quantity=number|percent|kw|kwh|kvarh|amps|price {_FIGURE}",
        f"quantity=peak_is label:max_kw {_FIGURE} reading?",
        "energy quantity=kwh label:kwh result|reading?",
        f"quantity=tan_is label:tg_phi {_FIGURE}",
        f"utilisation quantity=number|percent label:utilisation {_FIGURE}",
        f"quantity=feed_rk_is label:feed_rk feed? {_FIGURE}",
        "ucinnik quantity=percent label:surcharge",
    ),
}
