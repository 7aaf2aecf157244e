"""What the pages about decisions say."""

from sadzobnik.domain.basics.messages import Catalogue


class Shelf(Catalogue):
    in_force = "In force", "Platnosť"
    operator = "Operator", "Prevádzkovateľ"
    compare = "Compare", "Porovnať"
    old = "Earlier", "Staršie"
    new = "Later", "Novšie"
    start = "A new decision", "Nové rozhodnutie"
    about_read = (
        "ÚRSO's PDF or its text. The prices are read for you, and you review the clauses that changed.",
        "PDF z ÚRSO alebo jeho text. Ceny sa prečítajú samy a vy posúdite ustanovenia, ktoré sa zmenili.",
    )
    about_start = (
        "With no PDF or text, start from a skeleton that has a blank for each price.",
        "Ak nemáte PDF ani text, začnite kostrou s miestom pre každú cenu.",
    )
    like = "Most like", "Najviac sa podobá na"
    begin = "Start", "Začať"
    new_file = "new.toml", "nove.toml"
    prices = "Prices at a glance", "Prehľad cien"
    words = "Clause, words or figure", "Ustanovenie, slová alebo číslo"
    status = "Status", "Stav"
    any_status = "any", "všetky"
    find = "Find", "Hľadať"
    no_clause = "No clause fits.", "Nevyhovuje žiadne ustanovenie."
    counts = "figures {figures}, scenarios {scenarios}", "hodnoty {figures}, scenáre {scenarios}"
    cited_by = "Rates and rules", "Sadzby a pravidlá"
    figures = "Figures", "Hodnoty"
    printed = "The decision prints {printed}.", "V rozhodnutí sa uvádza {printed}."
    no_scenario = (
        "No passing scenario of this folder cites it.",
        "Necituje ho žiadny splnený scenár z priečinka.",
    )
    still_running = (
        "The folder's scenarios are still running. Load the page again to see which cite each clause.",
        "Scenáre z priečinka ešte bežia. Po obnovení stránky uvidíte, ktoré citujú jednotlivé ustanovenia.",
    )
    add_text = (
        "Add this decision's PDF or text, and its clauses are quoted and searched in their own words.",
        "Pridajte PDF alebo text tohto rozhodnutia a jeho ustanovenia sa budú citovať a hľadať doslovne.",
    )
    named = "“{title}”", "„{title}“"
    key = "Figure", "Údaj"
    clause = "Clause", "Ustanovenie"
    complete = "The rulebook is complete.", "Pravidlá sú úplné."
    compared = "It was held against the decision's text.", "Porovnali sa s textom rozhodnutia."
    not_compared = "It was not held against the decision's text.", "S textom rozhodnutia sa neporovnali."
    kept = "The decision's text is kept beside the rulebooks.", "Text rozhodnutia je uložený pri pravidlách."
    replaced = (
        "This text has replaced the decision's earlier one, which is set aside.",
        "Tento text nahradil predošlý text rozhodnutia, ktorý je odložený.",
    )
    differs = (
        "The rulebook differs from this text, and nothing is issued for its days until you edit it.",
        "Pravidlá sa od tohto textu líšia. Kým ich neupravíte, za ich obdobie sa nič nevystaví.",
    )
    shipped_differs = (
        "The shipped rulebook differs from this text, and bills as it stands.",
        "Dodané pravidlá sa od tohto textu líšia a fakturuje sa podľa nich bez zmeny.",
    )
    saved = "The rulebook is saved, with the decision beside it.", "Pravidlá sú uložené aj s rozhodnutím."

    # --- Reading a decision
    review = "Review of decision {number}", "Posúdenie rozhodnutia {number}"
    unsaved = (
        "Not saved yet. It is lost if the workbench stops.",
        "Zatiaľ neuložené. Po zastavení dielne sa stratí.",
    )
    still_open = (
        "Some clauses or figures are still open. They are marked below.",
        "Niektoré ustanovenia alebo údaje ešte nie sú uzavreté. Sú označené nižšie.",
    )
    needs_editor = (
        "The rulebook still has faults. Mend them here, or open it in the editor.",
        "Pravidlá ešte majú chyby. Opravte ich tu alebo pravidlá otvorte v editore.",
    )
    not_settled = "The review is not finished.", "Posúdenie ešte nie je dokončené."
    in_decision = "The decision says", "Rozhodnutie uvádza"
    in_rulebook = "The rulebook", "Pravidlá"
    was = "Until now", "Doteraz"
    no_rule = "No rule hangs on it.", "Nezávisí od neho žiadne pravidlo."
    is_dropped = "dropped with the clause", "vypúšťa sa spolu s ustanovením"
    drop = "Drop this rule", "Toto pravidlo vypustiť"
    verdict = "Your finding", "Vaše posúdenie"
    open = "not reviewed yet", "zatiaľ neposúdené"
    agrees = "The rules, as I leave them, say the same", "Pravidlá v tejto podobe tomu zodpovedajú"
    needs_none = "It needs no rule", "Nevyžaduje žiadne pravidlo"
    unenforced = "It cannot be applied; say so on invoices", "Nedá sa uplatniť; upozorniť na faktúrach"
    perhaps = "Perhaps {value}. Until now {before}.", "Možno {value}. Doteraz {before}."
    until_now = "Until now {before}.", "Doteraz {before}."
    same_table = "The table is the same as until now", "Tabuľka je rovnaká ako doteraz"
    read = "All the figures that were read", "Všetky prečítané údaje"
    to_impact = "Go on to the impact", "Pokračovať na dopad"
    to_editor = "Open in the editor", "Otvoriť v editore"
    about_editor = (
        "The editor is for a clause that needs a new or changed rule.",
        "Editor použite, ak ustanovenie vyžaduje nové alebo upravené pravidlo.",
    )
    back = "Back to the review", "Späť na posúdenie"
    save = "Save the rulebook", "Uložiť pravidlá"

    # --- Its impact
    impact = "Impact", "Dopad"
    period = "Year or month", "Rok alebo mesiac"
    price = "Price", "Oceniť"
    no_folder = (
        "The impact on customers needs their contracts and readings in this folder.",
        "Na výpočet dopadu na odberateľov treba mať v priečinku ich zmluvy a odpočty.",
    )
    as_workbook = "Download as a workbook", "Stiahnuť ako zošit"
    as_page = "Download as a page", "Stiahnuť ako stránku"
    impact_file = "impact", "dopad"
