"""Words that change nothing in any step. One that could belongs elsewhere, or nowhere."""

from sadzobnik.domain.basics.messages import Catalogue


class Idle(Catalogue):
    light = (
        "assigned|placed|put|registered|served|protected|fitted|equipped|chosen|orders|records|shows"
        "|indicates|covers|carries|sees|expects|finds|turns out|ends up|works out|receives|gets|sends|given"
        "|set|system|time|purpose|indefinitely|in fact|subject|liable|happens|located|supplied by|consists"
        "|made up|amount of|belongs|performed|attempts|tries|industry|climbs|operates|maintains|owns"
        "|agreed on|opts|decides|elects|selects|chooses|picks|intends|wishes|needs|entitled|obliged"
        "|reflects|displays|presents|gives|yields|results in|brings|attracts|triggers|features|appears|logs"
        "|found|classified|categorised|allocated|booked|supplied from|fed from|supplied at|fed at|based"
        "|situated|term|duration|length|size|case|basis|figure|quantity|volume|services|service|considered"
        "|deemed|treated|regarded|processed|handled|end up|let|suppose|assume|imagine|consider|account"
        "|engine|Sadzobník|program|comes|came|went|hits|hit|stands|stood|serves|dedicated|intended|designed"
        "|writes|wrote|calls|phones|rings|tells|told|contacts|visits|agree on|makes sure|looks|look at"
        "|lives|living|manages|know|thinks|happy|jumps|shoots|soars|surges|touches|enter|input|reported"
        "|commitment|job|parameter|attribute|field|set up|card|obligation|IMS",
        "eviduje|využíva|používa|priradená|pridelená|zvolená|vybraná|vedená|registrovaná|istené|vybavené"
        "|osadený|objedná|nastavená|stanovená|určená|ukáže|ukazuje|vykáže|vykazuje|pokrýva|zobrazí|vidí"
        "|očakávam|dostane|pošle|uskutoční|spôsobí|zistí|týka|podlieha|napájané|zásobované|leží|sídli"
        "|uzavrie|uzavrieť|získa|systém|čas|účel|na dobu neurčitú|dĺžka|trvanie|rozsah|prípad|by|treba"
        "|potrebné|povinný|musí|smie|môže|bude sa|dohodne|zmluvne|skutočne|patrí|prúd|vystúpi|pretečie"
        "|pretieklo|platca|list|dá|dal|pokúsi|skúsi|dopadne|vybaví|priznaná|doba|prevádzkuje|vlastní"
        "|disponuje|vedie|zvolí|vyberie|rozhodne sa|plánuje|hodlá|potrebuje|má záujem|nárok|zobrazuje"
        "|vyplýva|prinesie|vyvolá|zahrnie|zahrnutá|napojené|nachádzajúce|umiestnené|zriadené|zriadi"
        "|chránené|istenie|osadí|objem|veľkosť|úroveň|hladina|hodnota|výška|služba|považuje|predpokladajme"
        "|uvažujme|program|Sadzobník|účet|režim|termín|dosiahne|dosiahnutý|vyšla|vyšiel|vyšlo|zistená"
        "|zistenej|vykázaný|evidovaný|obsahuje|predstavuje|vzťahuje|pripadá|pripadne|prislúcha|nachádza"
        "|objaví|zostal|ostal|majiteľ|vlastník|spôsob|charakter|rámec|poskytne|vyšplhá|využije|zazmluvní"
        "|slúži|napája|napíše|píše|zavolá|volá|ozve|povie|navštívi|kontaktuje|býva|žije|funguje|pracuje"
        "|musíme|môžeme|budeme|budem|nechá|dáme|dám|dať|dáva|pozrie|uvidí|nájde|vieme|vie|ide|išlo|dopadlo"
        "|vychádza|vyskočí|vyletí|vybehne|vystrelí|dostal|točí|sedí|visí|zadá|vloží|importuje|naimportuje"
        "|nahrá|založí|evidencia|karta|parameter|atribút|databáza|bojler|oprávnený|povinnosť|IMS",
    )
    # These are left out, so that a preposition reaches the word after them.
    modifier = (
        "industrial|commercial|manufacturing|small|large|big|medium|ordinary|regular|standard|normal"
        "|typical|prorated|pro-rata|proportional|resulting|corresponding|relevant|respective|poor|bad"
        "|nominal|smart|original|initial|applicable|appropriate|local|declared|official|formal|written"
        "|contractual|usual|plain|simple|currently|presently|originally|initially|subsequently|afterwards"
        "|accordingly|therefore|thus|successfully|properly|formally|officially|normally|actually|simply"
        "|immediately|promptly|retroactively|pro rata|proportionally|proportionately|busy|quiet|modest"
        "|steady|constant|flat-rate|electric|electrical|public|private|rural|urban|municipal|mid-sized"
        "|medium-sized|tiny|individual|particular|specific|said|stated|specified|mentioned|calendar"
        "|long-standing|established|required|necessary|desired|proposed|planned|detached|regulated"
        "|inclusive|consecutive|prescribed|mandatory|temporary|short-term|another|further|rooftop|on roof"
        "|past|basic|statutory|fixed-term|two-band|dual-rate|two-rate|single-rate|single-band"
        "|high-consumption|energy-intensive|long-term|loyal|elderly|young|sample|example|fictional|model"
        "|winter|summer",
        "priemyselný|výrobný|malá|veľký|stredný|bežný|obyčajný|štandardný|pomerná|alikvotná|príslušná"
        "|zodpovedajúca|uvedená|existujúci|súčasný|amperická|menovitý|inteligentný|zlý|slabý|vyúčtovacia"
        "|pôvodný|doterajší|aktuálny|skutočný|dohodnutý|zmluvný|zazmluvnený|výsledný|hlavný|vlastný|tarifná"
        "|fakturačná|miestny|lokálny|vyhlásená|oficiálny|písomný|riadny|jednoduchý|klasický|typický|obvyklý"
        "|normálny|elektrický|verejný|súkromný|obecný|mestský|vidiecky|drobný|stredne|konkrétny|spomínaný"
        "|kalendárny|dlhoročný|potrebný|požadovaný|navrhovaný|plánovaný|regulovaný|vyťažená|rovnomerný"
        "|rovnomerne|stabilný|konštantný|momentálne|aktuálne|pôvodne|doteraz|dosiaľ|zatiaľ|následný|preto"
        "|spätne|ihneď|hneď|okamžite|reálne|pomerne|alikvotne|činná|silová|ampérová|priebehový|napäťová|náš"
        "|svoj|poľnohospodársky|strojársky|potravinársky|administratívny|obchodný|logistický|rekreačný"
        "|lyžiarsky|športový|nákupný|po sebe|predpísaný|povinná|dočasný|krátkodobý|ďalší|opätovný|opakovaný"
        "|strešná|na streche|na strechu|zúčtovacie|základná|zákonná|na dobu určitú|účtovné|správna"
        "|dvojpásmová|jednopásmová|jednotarifný|celoročný|priamo|samostatne|vzorový|modelový|ukážkový"
        "|fiktívny|mladá|včasná|úplná|kompletná|dôvodná|náležite|výslovne|preukázateľne|predmetný|dotknutý"
        "|sledovaný|distribučné|zima|leto|zimný|letný",
    )
