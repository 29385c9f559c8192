"""Who may use each route: the least role that may read it (GET), and the least that may write (every other method).

`anyone` includes a visitor who holds the link. `client` is any account, and `owner` the account that made the thing.
"""

ROLES = ("anyone", "client", "owner", "staff", "manager")

_ROUTES = {
    ("anyone", "anyone"): """
        health robots api-schema api-docs api-missing login logout calculations home engineer
        calculation-rudder-area calculation-rudder-section calculation-small-craft-rudder calculation-laminate
        calculation-rudder-loads calculation-weights calculation-capacity calculation-freeboard calculation-tonnage
        calculation-stability calculation-unit-price calculation-build-cost calculation-replating
        api-calculation-rudder-area api-calculation-rudder-section api-calculation-small-craft-rudder
        api-calculation-laminate api-calculation-rudder-loads api-calculation-weights api-calculation-capacity
        api-calculation-freeboard api-calculation-tonnage api-calculation-stability api-calculation-unit-price
        api-calculation-build-cost api-calculation-replating
        design-page design-change design-report design-engineer design-compare design-drawings design-file
        design-picture design-solids api-design api-design-report api-design-drawings api-design-file api-design-costs
        vessel-sheets vessel-sheet api-vessel-sheet
        turning-page turning-panel turning-again bench simulation simulation-track job-progress
        sweep sweep-rudder-area sweep-port-starboard sweep-any-input best-rudder-goal best-rudder best-rudder-save
        trial-guide trial-guide-file trial calibration calibration-save
        api-simulations api-simulation api-sweeps api-area-sweeps api-side-sweeps api-sweep
        api-best-rudders api-best-rudder api-best-rudder-design api-calibrations api-calibration api-calibration-save
        quote-ask quote-start quote-blank-list quote-page quote-boats quote-add-boat quote-boat quote-remove-boat
        quote-members quote-moulds quote-contact quote-check quote-accept quote-decline quote-pdf
        api-quote-accept api-quote-decline api-quote-pdf api-member-lists
    """,
    ("client", "anyone"): "api-designs api-quotes",
    ("anyone", "owner"): """
        job-cancel api-simulation-cancel api-sweep-cancel api-best-rudder-cancel api-calibration-cancel
    """,
    ("anyone", "staff"): "api-boats api-boat api-vessel-particulars api-materials api-material api-quote",
    ("staff", "staff"): """
        staff-home accounts own-password own-token client-new client api-clients api-client api-client-token
        staff-boats staff-boat-new staff-boat staff-boat-remove staff-boat-design staff-designs staff-vessel-sheet
        prices material-new material-page material-edit changes prices-export sample-cost-sheet cost-sheet
        recipe recipe-line recipe-line-new recipe-allowances recipe-restore
        api-materials-export api-material-restore api-prices api-price api-changes
        api-recipe api-recipe-version api-recipe-preview api-workshop-preview
        price-imports price-import price-import-decide price-import-link
        api-price-imports api-price-import api-price-import-links api-price-import-apply api-price-import-undo
        staff-quotes staff-quote staff-quote-contact staff-quote-preview staff-quote-status staff-quote-erase
        staff-work-order staff-work-order-file api-quote-issue api-quote-status api-quote-contact api-work-order
        staff-replating staff-yard-rates staff-yard-building staff-yard-replating staff-yard-withdraw
        staff-boat-building api-yard-building api-yard-replating api-replating-quotes
    """,
    ("staff", "manager"): "api-workshop api-workshop-logo",
    ("manager", "manager"): """
        account-new account api-staff-accounts api-staff-account backups backup-file
        staff-stock-sizes pricing-settings letterhead
    """,
}
ROWS = [(name, least) for least, names in _ROUTES.items() for name in names.split()]
