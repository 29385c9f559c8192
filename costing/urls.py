from django.urls import path, re_path

from costing.api import costs, materials, workshop
from costing.pages import cost_sheet, prices, recipe
from costing.pages import workshop as settings

_KIND = r"export\.(?P<kind>xlsx|csv)$"

pages = [
    path("staff/prices/", prices.price_list, name="prices"),
    path("staff/prices/new/", prices.new_material, name="material-new"),
    path("staff/prices/changes/", prices.change_list, name="changes"),
    re_path("^staff/prices/" + _KIND, prices.export, name="prices-export"),
    path("staff/prices/<int:material_id>/", prices.material_page, name="material-page"),
    path("staff/prices/<int:material_id>/edit/", prices.edit_material, name="material-edit"),
    path("staff/recipe/", recipe.recipe_page, name="recipe"),
    path("staff/recipe/<int:version>/lines/<int:place>/", recipe.recipe_line, name="recipe-line"),
    path("staff/recipe/<int:version>/new/<slug:kind>/", recipe.recipe_line, name="recipe-line-new"),
    path("staff/recipe/<int:version>/waste/", recipe.recipe_allowances, name="recipe-allowances"),
    path("staff/recipe/<int:version>/restore/<int:earlier>/", recipe.recipe_restore, name="recipe-restore"),
    path("staff/costs/", cost_sheet.cost_sheet_page, name="sample-cost-sheet"),
    path("staff/costs/<uuid:design_id>/", cost_sheet.cost_sheet_page, name="cost-sheet"),
    path("staff/settings/", settings.pricing_settings, name="pricing-settings"),
    path("staff/settings/letterhead/", settings.letterhead_settings, name="letterhead"),
]
api = [
    path("designs/<uuid:design_id>/costs/", costs.DesignCosts.as_view(), name="api-design-costs"),
    path("materials/", materials.Materials.as_view(), name="api-materials"),
    re_path("^materials/" + _KIND, materials.Export.as_view(), name="api-materials-export"),
    path("materials/<int:material_id>/", materials.OneMaterial.as_view(), name="api-material"),
    path("materials/<int:material_id>/restore/", materials.RestoreMaterial.as_view(), name="api-material-restore"),
    path("materials/<int:material_id>/prices/", materials.Prices.as_view(), name="api-prices"),
    path("materials/<int:material_id>/prices/<int:price_id>/", materials.OnePrice.as_view(), name="api-price"),
    path("changes/", materials.Changes.as_view(), name="api-changes"),
    path("recipe/", workshop.TheRecipe.as_view(), name="api-recipe"),
    path("recipe/<int:version>/", workshop.EarlierRecipe.as_view(), name="api-recipe-version"),
    path("recipe/preview/", workshop.RecipePreview.as_view(), name="api-recipe-preview"),
    path("workshop/", workshop.Settings.as_view(), name="api-workshop"),
    path("workshop/preview/", workshop.SettingsPreview.as_view(), name="api-workshop-preview"),
    path("workshop/logo/", workshop.Logo.as_view(), name="api-workshop-logo"),
]
