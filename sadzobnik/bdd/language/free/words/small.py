"""The words that hold a sentence together."""

from sadzobnik.domain.basics.messages import Catalogue


class Small(Catalogue):
    """Words that are never inflected."""

    filler = (
        "a|an|the|that|it|its|their|this|also|too|then|exactly|still|again|now|already|be|been|will|shall"
        "|should|must|period|date|day|type|value|level|electricity|amounting|rated|agreed|contracted"
        "|recorded|main|clause|clauses|article|section|tariff zone|band|existing|current|present|actual"
        "|real|in time|in writing|same|which|his|her|our|just|duly|automatically|itself|active|whole|entire"
        "|us|them|him|my|being|own|exact|all|that month|same month|upstream of meter|before meter"
        "|ahead of meter|in front of meter|including transmission|incl transmission|on time|in good time"
        "|in that case|as a result|as well|in addition|in full|in question|so far|at all|any|some|yet|ever"
        "|would|could|so|here|those|whose|who|as requested|as usual|as expected|at same time|simultaneously"
        "|worth|both|onwards|onward|at same (point of connection|connection point|connection)|for purpose"
        "|for purposes|unfortunately|sadly|happily|gladly|of course|naturally|really|indeed|after all"
        "|please|kindly|finally|eventually|in end|right away|straight away|at once|on top|on top of that"
        "|besides|both bands|across both bands|me|your|themselves|himself|herself|ourselves|once more"
        "|once again|meanwhile|then on|have to|has to|had to|need to|needs to|going to|ought to|got to"
        "|with us|to us|from us|for us|for them|to them|no problem|without problem|without any problem"
        "|without problems|Ltd|Inc|plc|very|quite|pro-rata part|pro-rata share|proportional part|actually"
        "|what|rating|called|named|by email|by e-mail|by post|by letter|online|in person|category|alike"
        "|through their supplier|through its supplier|via their supplier|status|by mutual agreement",
        "sa|si|že|to|tá|ten|táto|tento|toto|jeho|jej|ju|mu|ho|svoj|svoju|svojej|aby|tiež|ešte|už|potom"
        "|presne|stále|naďalej|opäť|znova|späť|byť|dňa|deň|dňu|dňom|dátum|obdobie|obdobia|období|typ|typu"
        "|hodnota|hodnotu|hodnote|hodnotou|výška|výške|výšku|úrovni|úroveň|elektrina|elektriny|elektrinu"
        "|elektrickej energie|elektrickú energiu|hlavný|hlavného|hlavným|dohodnutá|dohodnutú|dohodnutou"
        "|dohodnuté|dohodnutej|zmluvná|zmluvnú|bodu|bod|bodov|článku|článok|čl|časti|ustanovenia"
        "|ustanovenie|ustanovení|pásme|pásmo|ktoré|ktorý|ktorá|čo|ako|veľkosť|veľkosti|pôvodná|pôvodnej"
        "|výsledná|taktiež|zároveň|následne|neskôr|teda|tak|práve|aktuálna|aktuálnu|doterajšia|doterajšiu"
        "|súčasná|súčasnú|skutočný|skutočná|skutočnú|napäťovej|hladine|tohto|tejto|tomto|túto|tom"
        "|priebehové|priebehovým|dátumom|dni|pôvodnú|včas|písomne|riadne|automaticky|istý|istom|istú"
        "|ten istý|mať|im|nej|ňom|sám|celý|celé|činný|činná|činnej|sme|som|ste|nám|nás|náš|naša|našej|našu"
        "|našom|našou|u nás|my|on|ona|vlastný|svoje|svojho|daný|daná|danom|tomu|všetky|všetkých|všetci"
        "|tom istom mesiaci|tomto mesiaci|tom mesiaci|ide o|jedná o|pred elektromerom|pred meradlom"
        "|vrátane prenosu|vrátane prenosu elektriny|v lehote|v stanovenej lehote|v termíne|načas"
        "|v plnej výške|v plnom rozsahu|vôbec|však|totiž|pritom|súčasne|okrem toho|rovnako|tu|tam|kde|ktorú"
        "|ktorej|ktorého|ktorým|ktorom|ktorí|ich|jemu|neho|nemu|ním|ňu|tú|tej|toho|týmto|tých|tie|tými"
        "|v tom prípade|v takom prípade|písm|ods|odsek|odseku|písmena|elektrine|elektrinou|sebou|nech|obe"
        "|oba|je dané|sú dané|v (jednom|rovnakom|tom istom) mieste pripojenia|žiaľ|bohužiaľ|žiaľbohu"
        "|našťastie|samozrejme|naozaj|prosím|nakoniec|napokon|konečne|rovno|k tomu|popri tom|medzitým|zase"
        "|zas|znovu|ja|mi|ma|mňa|mne|nami|s nami|od nás|vy|vám|vás|oni|ony|nich|nim|nimi|seba|oboch pásmach"
        "|obe pásma|obidve pásma|oboch tarifách|bez problémov|bez problému|bez výhrad|pomernú časť"
        "|pomerná časť|alikvotnú časť|alikvotná časť|rád|rada|radi|veľmi|dosť|pekne|predsa|veď|odvtedy"
        "|odteraz|vtedy|teraz|splnenie|plnenie|celého|celom|celej|celým|druh|druhu|kategórie|kategória"
        "|e-mailom|emailom|mailom|poštou|listom|osobne|elektronicky|zhodne|až|cez dodávateľa"
        "|prostredníctvom dodávateľa|prostredníctvom svojho dodávateľa|na výstupe|s názvom|ďalej|uplynulý"
        "|uplynulého|uplynulom|týmito|dohodou|uplynutím",
    )
    is_ = (
        "is|are|was|were|can|=|equals|amounts to|comes to|come to|reaches|reached|remains|stays|becomes"
        "|gets|get|remain|stay|amount to|reach|totals|equal|adds up to|add up to|totalled|totaled|totalling"
        "|totaling|came to|amounted to|equal to|equalled|remained|stayed|became|become|got|may|comes out at"
        "|works out at|works out to|reaching|yes",
        "je|sú|bol|bola|bolo|boli|bude|budú|=|činí|predstavuje|dosiahol|dosiahla|dosiahne|dosahuje|rovná"
        "|zostáva|zostane|ostáva|ostane|vyjde|vychádza|má byť|musí byť|môže|znie|zostávajú|ostávajú|vyjdú"
        "|činia|dosiahne sa|predstavujú|vychádzajú|činil|činila|činilo|činili|predstavoval|predstavovala"
        "|dosiahli|boli by|budeme|zostala|zostalo|ostala|dosiahlo|dosiahnu|predstavovalo|predstavovali"
        "|rovný|rovné|rovnajúca|tvorí|tvoria|robí|môžu|mohol|mohla|áno",
    )
    has = (
        "has|have|had|does|do|did|contains|includes|shows|lists|holds|there|appears|appear|contain|include"
        "|show|keeps|holding|having|keep|retains|retain|containing|carries|carry|list|listed|shown|included",
        "má|majú|mal|mala|malo|mať|obsahuje|obsahovať|obsahujú|zahŕňa|nachádza|objaví|figuruje|ponechá"
        "|nesie|mali|máte|mám|obsahovala|ponecháva|zahŕňajú|figurujú|majúci",
    )
    not_ = (
        "not|without|never|no longer|cannot|lacks|missing|absent|free of|free from|exempt from|fails to"
        "|omits",
        "nie|bez|nikdy|chýba|chýbajú|oslobodený od|oslobodená od|oslobodené od|niet",
    )
    # In Slovak it only repeats a negation.
    none = (
        "no|nothing|none|neither",
        "žiadny|žiadna|žiadne|žiadnu|žiaden|nič|nijaký|nijaká|nijaké|žiadnej|žiadneho|žiadnych|žiadnym"
        "|žiadnou|žiadnom",
    )
    and_ = (
        "and|,|;|but|plus|of which|where|nor|as well as|or|while|whereas|whereupon|along with|together with"
        "|–|—|-|&",
        "a|aj|i|,|;|ale|pričom|z toho|ani|ako aj|ako i|no|z čoho|spolu s|spolu so|kým|zatiaľ čo|takže|čiže"
        "|–|—|-|avšak|ako ani",
    )
    each = "each|always|each time|every", "po|vždy|zakaždým|každý|každá|každom|každého|každú|každé"
    only = "only|solely|exclusively|merely", "len|iba|výlučne|výhradne|jedine"
    below = "below|less than|lower than|less|fewer", "pod|menej ako|menej než|nižšia ako|nižšia než|menej"
    above = "above|more than|more", "nad|viac ako|viac než|viac"
    # Nothing takes these. They are here because their stems are those of idle words.
    remote = "times", "pol|buď|bývalý|bývalá|odpočíta|odpočítajú"
    minimum = "minimum|min", "minimum|minima|min|minimálna|minimálnu|minimálnej|minimálne"


class Preposition(Catalogue):
    plain = (
        "in|for|on|with|of|at|during|as|per|according to|because of|due to|citing|into|across|throughout"
        "|following from|owing to|on account of|in accordance with|pursuant to|in line with|in respect of"
        "|regarding|concerning|covering|on grounds of|on basis of|via|against|upon|caused by|for reason of"
        "|in order to|so as to|in course of|as a result of|onto|inside|toward|towards",
        "v|vo|za|na|pre|pri|s|so|u|počas|podľa|v zmysle|v súlade s|na základe|s odkazom na|kvôli|z dôvodu"
        "|za účelom|pre rozpor s|pre porušenie|v priebehu|ohľadom|v dôsledku|vplyvom|z dôvodov|z titulu"
        "|s cieľom|na účely|na účel|s odvolaním na|s poukazom na|týkajúca|týkajúcu|voči|prostredníctvom"
        "|spôsobené|spôsobeného|vzhľadom na|ohľadne|počas celého|v trvaní|v dĺžke|na dobu|na obdobie",
    )
    from_ = (
        "from|since|starting|starting on|starting from|beginning|effective|effective from|effective on"
        "|with effect from|valid from|with effect on|beginning on|starts on|from the start of|commencing"
        "|commencing on|starting in|beginning in|beginning from|from beginning of|since start of"
        "|since beginning of|effective as of|with effect as of|to start on|to start|to begin on"
        "|to take effect on|to take effect from|to take effect|to apply from|taking effect on"
        "|taking effect from|with start date of|with start date|start date|effective date"
        "|with effective date of|with effective date|onward from|eff|wef|w e f|from (1st|first)( day|) of",
        "od|počnúc|s účinnosťou od|s platnosťou od|účinnú od|od začiatku|začínajúc|počínajúc|od prvého|odo"
        "|odo dňa|s účinnosťou odo|so začiatkom|so začiatkom od|začínajúca|začínajúcu|začínajúcou"
        "|s nástupom od|s termínom od|s dátumom účinnosti|dátum účinnosti|počnúc od",
    )
    # Before a figure these compare, and no step does.
    about = "under|over|within", "cez|v rámci"
    out = "out of|instead of|in place of|rather than", "z|zo|namiesto"
    at = "as of|as at|as from", "k|ku|s účinnosťou k|s platnosťou k|s účinnosťou ku|s platnosťou ku"
    until = (
        "until|till|through|up to|until the end of|to the end of|up until|to end on|ending|ending on"
        "|through to|through end of|till end of|up to and including",
        "do|až do|do konca|po koniec|najdlhšie do|až po|končiac",
    )
    to = "to", "až na"
    by = "by", "o"


class Number(Catalogue):
    n1 = "one|single", "jeden|jedna|jediná"
    n2 = "two", "dva|dve|dvoch"
    n3 = "three", "tri|troch"
    n4 = "four", "štyri|štyroch"
    n5 = "five", "päť|piatich"
    n6 = "six", "šesť|šiestich"
    n12 = "twelve", "dvanásť"


class Length(Catalogue):
    """In months, where no RK has such a type."""

    n2 = "(two|2)-month", "(dvoj|2-)mesačná"
    n4 = "(four|4)-month", "(štvor|4-)mesačná"
    n5 = "(five|5)-month", "(päť|5-)mesačná"
    n6 = "(six|6)-month", "(šesť|6-)mesačná"
