"""Who has a contract, and what it says."""

from sadzobnik.domain.basics.messages import Catalogue


class Party(Catalogue):
    point = (
        "supply point|point|site|offtake point|consumption point|delivery point|metering point|connected"
        "|connection|plant|premises|facility|bakery|dairy|quarry|sawmill|farm|hotel|school|warehouse|office"
        "|mill|brewery|foundry|cottage|garage|hall|store|(supply|offtake|off-take|consumption|delivery"
        "|metering|connection|service|meter) (point|site|place)"
        "|point of (supply|delivery|consumption|connection)|location|building|property|installation"
        "|restaurant|café|cafe|bar|pub|salon|hairdresser|barber|butcher|supermarket|grocery|kiosk|laundry"
        "|pharmacy|clinic|hospital|gym|cinema|theatre|library|church|kindergarten|university|stadium|rink"
        "|ice rink|pool|swimming pool|spa|resort|ski (resort|lift|area)|campsite|guesthouse|cabin|chalet"
        "|data (centre|center)|centre|center|depot|greenhouse|winery|distillery|smelter|steelworks|works"
        "|printer|print shop|printing house|cold store|car wash|machine shop|sugar (mill|refinery)"
        "|grain dryer|dryer|pumping station|water works|joinery|carpentry|manufacturer|mall|studio|surgery"
        "|cannery|hookup|hook-up|substation|transformer station|funfair|fair|festival|market|stall"
        "|building site|construction site|street lighting|lights|florist|kennel|nursery|orchard|vineyard"
        "|irrigation|forge|tannery|lab|laboratory|hostel|motel|museum|town hall|car park|petrol station"
        "|repair shop|boutique|bistro|pizzeria|canteen|dentist|abattoir|gravel pit|mine|pump|siren"
        "|billboard|traffic lights|apartment block",
        "odberné miesto|miesto|OM|pripojené|pripojené do|prevádzka|objekt|odberné zariadenie|píla|hotel"
        "|škola|sklad|hala|farma|mlyn|pivovar|lom|chata|chalupa|garáž|autoservis|fabrika|kancelária"
        "|reštaurácia|družstvo|areál|odberné elektrické zariadenie|miesto spotreby|miesto odberu|prípojka"
        "|pripojenie|budova|nehnuteľnosť|prevádzkáreň|zariadenie|salón|servis|pneuservis|bar|krčma|bufet"
        "|stánok|penzión|supermarket|potraviny|ambulancia|nemocnica|poliklinika|kino|divadlo|knižnica"
        "|kostol|škôlka|úrad|obec|štadión|zimný štadión|kúpele|vlek|kemp|centrum|dátové centrum|skleník"
        "|liehovar|cukrovar|huta|baňa|štrkovisko|kameňolom|statok|čerpacia stanica|čistička|ateliér|štúdio"
        "|fitnes|bazén|továreň|stavba|bitúnok|dielnička|obchodík|kúpalisko|plaváreň|kaviareň|cukráreň"
        "|ubytovňa|stajňa|kravín|sad|záhrada|záhradka|trafostanica|rozvodňa|odberák|jarmok|kolotoče"
        "|festival|trh|stavenisko|verejné osvetlenie|osvetlenie|cirkus|závlahy|závlaha|rozhlas|siréna"
        "|semafor|reklama|bilbord|múzeum|radnica|parkovisko|bistro|pizzeria|jedáleň|zubár|butik|večierka"
        "|drogéria|laboratórium|hostel|motel|internát|domov|vinica|chov|lanovka|aquapark|apartmán|priestory"
        "|elektroenergetické zariadenie|subjekt",
    )
    customer = (
        "customer|consumer|client|user|we|I|he|she|they|tenant|subscriber|account holder|owner|end user"
        "|(system|network|grid) user|applicant|payer|you|holder|occupant|Mr|Mrs|Ms|man|woman|couple|lady"
        "|gentleman|neighbour|people|parties|accountant|analyst|clerk|auditor",
        "odberateľ|zákazník|klient|užívateľ|nájomca|používateľ|klientka"
        "|(užívateľ|používateľ) (distribučnej |)sústavy|odberateľka|zákazníčka|žiadateľ|koncový odberateľ"
        "|veľkoodberateľ|maloodberateľ|nájomník|pán|pani|pána|pánovi|slečna|manželia|sused|človek|ľudia"
        "|zmluvné strany|účtovníčka|účtovník|analytik|analytička|audítor",
    )
    household = (
        "household|residential|flat|apartment|house|home|family|domestic|dwelling|homeowner|householder"
        "|pensioner",
        "domácnosť|byt|dom|rodinný dom|rodina|domček|domáci|dôchodca|dôchodkyňa|garsónka|rodinný",
    )
    business = (
        "business|company|firm|factory|shop|workshop|enterprise|non-household|non-residential|non-domestic"
        "|corporate|entrepreneur|sole trader|SME",
        "firma|podnik|podnikateľ|podnikateľský|predajňa|závod|dielňa|obchod|odberateľ mimo domácnosti"
        "|firemný|živnostník|malý podnik|nedomácnosť|právnická osoba|mimo domácnosti",
    )
    operator = (
        "operator|network operator|DSO|distributor|(distribution |)(system|grid|network) operator"
        "|distribution (company|operator)|utility|billing (department|clerk)",
        "prevádzkovateľ( sústavy|)|PDS|distribútor|spoločnosť"
        "|prevádzkovateľ (MDS|DS|(miestnej |)distribučnej sústavy)|PMDS|distribučná spoločnosť|distribučka"
        "|fakturant|fakturantka",
    )
    network = (
        "(distribution |)(network|grid|system)|LDS|distribution area",
        "(miestna |)(distribučná |)(sústava|sieť)|MDS|DS|distribučné územie",
    )
    contract = (
        "contract|agreement|signs|concluded|(distribution|connection) (contract|agreement)|supply contract"
        "|access contract|signed up|contract for distribution|enters into|entered into",
        "zmluva|uzavretá|uzatvorená|podpíše|dojednaná"
        "|zmluva o (distribúcii|prístupe|prístupe a distribúcii|pripojení)|zmluvný vzťah|distribučná zmluva"
        "|uzatvorí|zmluva o prístupe do (distribučnej |)sústavy( a distribúcii|)",
    )
    rate = (
        "(distribution |)(rate|tariff)|(single|two|dual)-(band|rate) (rate|tariff)|plan"
        "|(price|tariff|rate) plan|(tariff|rate) (class|group|category|code)|product",
        "(distribučná |)(sadzba|tarifa)|zaradené|(jednotarifná|dvojtarifná|jednopásmová|dvojpásmová) sadzba"
        "|produkt|dvojtarif|jednotarif|zaradenie|(dvojtarifná|jednotarifná) tarifa",
    )
    breaker = (
        "(main |)(circuit |)breaker|fuse|(main |)(fuse|MCB)|breaker (size|rating)|circuit-breaker",
        "(hlavný |)istič|ističe|poistka|istiaci prvok|HI",
    )
    rk = (
        "(RK|reserved capacity)( type|)|reserves|capacity reservation|reservation|reserved (power|demand)"
        "|(booked|contracted|agreed) (capacity|power)",
        "(typ |)(RK|rezervovaná kapacita)|rezervuje|rezervovaný výkon|rezervácia( kapacity|)"
        "|(dohodnutá|zmluvná|objednaná) kapacita|rez kapacita",
    )
    mrk = (
        "MRK|maximum (reserved |)capacity|max reserved capacity|max capacity|maximum reserved power",
        "MRK|(maximálna|max) rezervovaná kapacita|maximálna kapacita|maximálny rezervovaný výkon"
        "|max rez kapacita",
    )
    feed_mrk = (
        "feed-in MRK|MRK for (feed-in|export|supply)|export MRK",
        "MRK (odovzdávacieho miesta|pre dodávku|na dodávku|výrobne|zdroja)|MRK dodávky",
    )
    phases_1 = (
        "single-phase|one-phase|1-phase|one phase|single phase|1 phase|1ph",
        "jednofázový|1-fázový|(jedna|1) fáza|1f|1 fázový|jednofáz",
    )
    phases_3 = (
        "three-phase|3-phase|(three|3) phase|3ph",
        "trojfázový|3-fázový|(tri|3) fázy|3f|3 fázový|trojfáz",
    )
    transformer = "transformer", "(vlastný |)(transformátor|trafo)"
    new = "new|newly|fresh", "nová|novo|novopripojené|novozriadené"
    previous = (
        "(previous|former|old|outgoing) customer",
        "(predchádzajúci|pôvodný|starý|odchádzajúci) (odberateľ|zákazník)",
    )
    start = (
        "starts|begins|began|moves in|opens|commences|begun|joins|launches|commissioned|goes live|went live",
        "začne|začína|začala|začiatok|nasťahuje|zaháji|začal|začať|začatie|zahájenie|štartuje"
        "|uvedené do prevádzky",
    )
    seasonal = "seasonal|seasonality|season", "sezónna|sezóna|sezónne"
    data = (
        "data|parameters|details|values|history|profile|figures|record",
        "údaje|parametre|hodnoty|história|profil|priebeh|prehľad|dáta",
    )
    expected = "expected|forecast|anticipated|projected", "očakávaná|predpokladaná|predpoklad"
    exists = "exists", "existuje|majme|máme"
    holds = (
        "applies|valid|in force|in effect|runs|running|(takes|comes into|enters into) (effect|force)"
        "|in place|continues|lasts|kept|took effect|taken effect|effect|force|ran|ongoing|under way"
        "|underway|takes place|took place|governs|governed|carries on|persists|renews|rolls over",
        "platí|platná|účinná|prebieha|trvá|beží|uplatní|(nadobudne|nadobúda) (účinnosť|platnosť)|účinnosť"
        "|platnosť|uplatňuje|pokračuje|zachová|použije|uskutoční|platil|vstúpi do platnosti"
        "|vstupuje do platnosti|nadobudla (účinnosť|platnosť)|prebehla|bežala|absolvuje|zachovaná|riadi"
        "|aplikuje|prejaví|obnoví|koná|uplatnená",
    )
    feed = (
        "feed-in( point| site|)|(injection|export) point"
        "|(power|generating|generation) (plant|facility|station)|generator|generation",
        "odovzdávacie miesto|elektráreň|(zariadenie na |)výroba elektriny|zariadenie na výrobu elektriny"
        "|lokálny zdroj|výrobca elektriny",
    )
    installed = "(total |)installed( load| power| capacity| input|)", "(celkový |)inštalovaný (príkon|výkon)"
    secondary = (
        "(secondary|low-voltage|LV) side|behind transformer",
        "sekundárna strana|sekundár|strana (NN|nižšieho napätia)|za (transformátorom|trafom)",
    )
    transformer_losses = (
        "(transformer|transformation) losses",
        "transformačné straty|straty (v |na |)(transformátora|transformáciou|transformácii)"
        "|straty (v |na |)(trafa|trafe|transformátore)",
    )
    feed_rk = "feed-in RK|export RK", "RK (dodávky|pre dodávku|odovzdávacieho miesta|výrobne|zdroja)"


class Source(Catalogue):
    """What a plant makes electricity from. The name is what a point file says."""

    solar = (
        "(solar|photovoltaic|PV|rooftop solar)( panels| array|)",
        "fotovoltika|fotovoltaika|FVE|FV|panely|(fotovoltická|fotovoltaická|solárna|slnečná)( panely|)",
    )
    wind = "wind( turbine| farm|)", "veterná"
    hydro = "hydro|hydroelectric|hydropower", "vodná|MVE"
    biogas = "biogas", "bioplynová( stanica|)"
    cogeneration = "cogeneration( unit|)|CHP", "kogenerácia|kogeneračná( jednotka|)"
