from django.urls import path

from costing.quotes.api import views as routes
from costing.quotes.api.work_orders import WorkOrders
from costing.quotes.pages import asking, fleet, following, staff

QUOTE = "quotes/<uuid:quote_id>/"

pages = [
    path("designs/<uuid:design_id>/quote/", asking.ask_for_design, name="quote-ask"),
    path("quotes/", asking.start, name="quote-start"),
    path("quotes/members.xlsx", fleet.blank_members_list, name="quote-blank-list"),
    path(QUOTE, following.quote_page, name="quote-page"),
    path(f"{QUOTE}boats/", fleet.list_boats, name="quote-boats"),
    path(f"{QUOTE}boats/add/", fleet.edit_boat, name="quote-add-boat"),
    path(f"{QUOTE}boats/<int:item_id>/", fleet.edit_boat, name="quote-boat"),
    path(f"{QUOTE}boats/<int:item_id>/remove/", fleet.remove_boat, name="quote-remove-boat"),
    path(f"{QUOTE}members/", fleet.upload_members, name="quote-members"),
    path(f"{QUOTE}moulds/", fleet.choose_moulds, name="quote-moulds"),
    path(f"{QUOTE}contact/", asking.contact, name="quote-contact"),
    path(f"{QUOTE}check/", asking.check_answers, name="quote-check"),
    path(f"{QUOTE}accept/", following.answer, {"accept": True}, name="quote-accept"),
    path(f"{QUOTE}decline/", following.answer, {"accept": False}, name="quote-decline"),
    path(f"{QUOTE}<int:revision>.pdf", following.quote_pdf, name="quote-pdf"),
    path("staff/quotes/", staff.list_quotes, name="staff-quotes"),
    path(f"staff/{QUOTE}", staff.one_quote, name="staff-quote"),
    path(f"staff/{QUOTE}contact/", staff.change_contact, name="staff-quote-contact"),
    path(f"staff/{QUOTE}preview.pdf", staff.preview, name="staff-quote-preview"),
    path(f"staff/{QUOTE}status/", staff.move, name="staff-quote-status"),
    path(f"staff/{QUOTE}erase/", staff.erase, name="staff-quote-erase"),
    path(f"staff/{QUOTE}work-order/", staff.work_order, name="staff-work-order"),
    path(f"staff/{QUOTE}work-order.<slug:kind>", staff.work_order, name="staff-work-order-file"),
]
api = [
    path("quotes/", routes.Quotes.as_view(), name="api-quotes"),
    path(QUOTE, routes.OneQuote.as_view(), name="api-quote"),
    path(f"{QUOTE}issue/", routes.Issue.as_view(), name="api-quote-issue"),
    path(f"{QUOTE}accept/", routes.Accept.as_view(), name="api-quote-accept"),
    path(f"{QUOTE}decline/", routes.Decline.as_view(), name="api-quote-decline"),
    path(f"{QUOTE}status/", routes.Status.as_view(), name="api-quote-status"),
    path(f"{QUOTE}contact/", routes.ContactDetails.as_view(), name="api-quote-contact"),
    path(f"{QUOTE}revisions/<int:revision>/pdf/", routes.RevisionPDF.as_view(), name="api-quote-pdf"),
    path(f"{QUOTE}work-order/", WorkOrders.as_view(), name="api-work-order"),
    path("member-lists/", routes.MemberLists.as_view(), name="api-member-lists"),
]
