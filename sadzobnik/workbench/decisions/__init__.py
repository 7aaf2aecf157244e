"""The pages about decisions: reading one from its PDF, browsing, comparing and editing rulebooks."""

from . import browsing, editing, reading

__all__ = ["ROUTES", "editing"]
ROUTES = {
    "GET decisions": browsing.listing,
    "GET decisions/show": browsing.show,
    "GET decisions/compare": browsing.compare,
    "GET decisions/impact": browsing.impact,
    "GET decisions/new": editing.new,
    "POST decisions/check": editing.check,
    "POST decisions/read": reading.start,
    "GET decisions/{held}/review": reading.review,
    "POST decisions/{held}/review": reading.answer,
    "GET decisions/{held}/impact": reading.impact,
    "POST decisions/{held}/save": reading.save,
}
