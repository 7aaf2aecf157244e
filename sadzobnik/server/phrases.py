"""What the service says."""

from sadzobnik.domain.basics.messages import Catalogue


class Told(Catalogue):
    too_slow = "the body did not arrive within {seconds} s", "telo požiadavky neprišlo do {seconds} s"
    cut_short = "the body was cut short", "telo požiadavky je neúplné"
    too_long = (
        "{period} reaches into more than {months} months; ask for it in parts",
        "{period} zasahuje do viac ako {months} mesiacov; žiadajte po častiach",
    )
    too_many = "has more than {most} entries", "má viac ako {most} položiek"
    busy = "the server is busy; try again shortly", "server je vyťažený; skúste to o chvíľu znova"
    stopping = "the server is stopping; try again shortly", "server sa vypína; skúste to o chvíľu znova"
    no_such_route = (
        "there is no such route; /openapi.json lists them",
        "taká cesta neexistuje; ich zoznam je v /openapi.json",
    )
    wrong_method = "this route does not take that method", "metóda nie je pre túto cestu povolená"

    needs_extra = (
        'the server needs an extra that is not installed; run: pip install "sadzobnik[server]"',
        'server potrebuje doplnok, ktorý nie je nainštalovaný; spustite: pip install "sadzobnik[server]"',
    )
    cannot_listen = (
        "cannot listen on {address}: {cause}",
        "server nemožno spustiť na adrese {address}: {cause}",
    )
    listening = (
        "Listening on {url}; the routes are in {url}/openapi.json. Ctrl+C stops it.",
        "Server beží na adrese {url}; cesty opisuje {url}/openapi.json. Zastavíte ho klávesmi Ctrl+C.",
    )
    exposed = (
        "other machines can reach this address, and the server has no authentication",
        "táto adresa je dostupná z iných počítačov a server nevyžaduje prihlásenie",
    )
