"""What was measured."""

from sadzobnik.domain.basics.messages import Catalogue


class Measure(Catalogue):
    energy = (
        "consumption|consumes|energy|uses|used|use|usage|draws|drew|takes|offtake|draw|consumed|took"
        "|imports|distributed|drawn|taken|withdrawal|withdraws|withdrew|off-take"
        "|(active |electrical )energy|(energy|electricity|power) (use|consumption|usage|offtake)|using"
        "|burns|gets through|got through|pulls",
        "odber|spotreba|spotrebuje|odoberie|odobral|odoberá|(činná |)energia|čerpá|minie|odobratá|odoberané"
        "|množstvo|distribuovaná|prenesená|odobrať|odoberať|spotrebúva|spotrebováva|minul"
        "|elektrická energia|odobraných|činný odber|vyčerpá|spáli|zoberie|berie|bral|vezme|natočí|zobral"
        "|vzal|potiahne|ťahá|natiahne|stiahne",
    )
    reading = (
        "(meter |)reading|measured|metered|measurements|read|meter|measure|registers|meter (data|values)"
        "|metering|readout|read-out|measuring|counted|counts|clocked|logged",
        "odpočet|nameraný|namerané údaje|odčítaný|elektromer|nameria|zaznamená|odčíta|meranie|meradlo"
        "|určené meradlo|namerané hodnoty|meria|zmeria|odmeria|odpočítaný|zaznamenaný|samoodpočet|napočíta"
        "|naráta|načíta|nabehne|nabehlo|dvojtarif|merané|meracie zariadenie",
    )
    vt = (
        "VT|high (tariff|band|rate)|high-tariff|day (tariff|rate)|high-rate|high-band"
        "|peak (tariff|band|hours)|daytime|HT|high tariff (band|zone)|during day|by day",
        "VT|vysoká tarifa|vysokom pásme|vysoké pásmo|denná tarifa|pásmo vysokej tarify|vysoký tarif"
        "|vysoká sadzba|vysoká|cez deň|denný prúd|vo dne",
    )
    nt = (
        "NT|low (tariff|band|rate)|low-tariff|night (tariff|rate)|off-peak|low-rate|low-band"
        "|off-peak (tariff|band|hours)|night-time|LT|low tariff (band|zone)|at night|by night|overnight",
        "NT|nízka tarifa|nízkom pásme|nízke pásmo|nočná tarifa|pásmo nízkej tarify|nízky tarif|nočný prúd"
        "|nízka sadzba|nízka|v noci",
    )
    peak = (
        "peak( demand| power| load|)|(maximum|max|highest) (demand|power|load)|demand|power|maximum"
        "|(highest |maximum |)(quarter-hour|15-minute) (peak|power|demand|maximum)|load|highest"
        "|quarter-hour|peaked|max|(fifteen|15)(-| )(minute|min)( peak| demand| maximum| power|)"
        "|quarter-hourly|quarter hour|top (demand|load)|tops out|topped out|spikes|maximal|at most"
        "|at its highest|at peak|topping out|quarter-hour value",
        "(najvyšší |maximálny |max |špičkový |)(nameraný |)(štvrťhodinový |15-minútový |)(výkon|maximum)"
        "|špička|príkon|odberová špička|špičkový odber|najvyššia štvrťhodina|najvyšší|štvrťhodinový"
        "|maximálny|max|štvrťhodina|15-minútový|15 min|15-min|(1/4|¼)(-| |)(hodinový|hod|h)|výkonová špička"
        "|výkonové maximum|zaťaženie|špičkový|maximálny odber|najväčší|štvrť hodinový|najviac|maximálne"
        "|v špičke|nanajvýš|štvrťhodinka|štvrťhodinová hodnota",
    )
    feed_peak = "feed-in peak", "(nameraný |)výkon dodávky"
    draw = (
        "inductive|lagging|reactive (draw|consumption|import|offtake)",
        "indukčná|induktívna|jalový odber|jalová spotreba",
    )
    supply = (
        "capacitive|leading|reactive (energy |power |)(export|delivery|feed-in|supply)",
        "(nevyžiadaná |)kapacitná|jalová dodávka|nevyžiadaná dodávka",
    )
    delivered = (
        "supplied|delivered|fed|exports|feeds|supplies|injects|supply|feed-in|fed back|feeds back|delivery"
        "|sent back|returned|pushed|unsolicited|unrequested|pushes|spills|pumps|sends back|puts back"
        "|feeding",
        "dodá|dodal|dodaná|dodávka|dodáva|dodať|dodaných|nevyžiadaná|pretok|odovzdá|spätná dodávka|tlačí"
        "|natlačí|pretlačí|vytlačí",
    )
    each_month = (
        "(each|every|per) month|each of months|all months|month|(each|every) (calendar |single )month"
        "|every one of months|month by month|per-month|month after month|(each|every) (invoice|bill)|months"
        "|each of",
        "každý mesiac|mesačne|po mesiacoch|za mesiac|všetky mesiace|každá faktúra"
        "|každý (kalendárny |jeden )mesiac|každomesačne|každý z mesiacov|jednotlivé mesiace"
        "|mesiac čo mesiac|na mesiac|mesiace|každý z",
    )
    estimate = "estimate|estimation", "odhad|odhadne|odhadnutý|odhadovaný|dopočíta|náhradný výpočet"
    correct = (
        "correct|correction|corrective|amends|revise|rectify|reissue|re-issue",
        "opraví|oprava|opravný|koriguje|korekcia|opravená",
    )
    following = (
        "following|these|follows|as follows|table",
        "nasledujúci|nasledovný|tieto|takéto|takto|takýto|nižšie uvedené|tabuľka",
    )
    levy = "levy", "odvod"
    # Drawn, unless its clause says that it was supplied.
    reactive = (
        "reactive( energy| power|)",
        "jalová( energia| elektrina| elektrická energia| práca|)|jalovina",
    )
    utilisation = (
        "(RK |capacity |)(utilisation|utilization)( rate| ratio| factor|)( of RK| of reserved capacity|)"
        "|MVRK|load factor",
        "(miera |)využitia( RK| rezervovanej kapacity|)|využitie|MVRK",
    )
    remaining = "(each of |)(other|remaining)|rest of", "(každý z |)(ostatné|zvyšné|zostávajúce)|zvyšok"
    state = (
        "(meter |)(index|register|dial|counter)"
        "|(opening|closing|initial|final|start|end) (meter |)(reading|index)|meter (stands|stood)",
        "(počiatočný |konečný |začiatočný |)stav( elektromera| počítadla|)|číselník",
    )
    tolerance = "(within|in) (tolerance|limits|range|norm)", "v (tolerancii|norme|limite|tolerančnom pásme)"
