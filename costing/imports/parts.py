from costing.imports.previewing import forget_old_previews

CHORES = [forget_old_previews]
