"""Pictures of a vessel's figures, as SVG that stays legible on a phone."""
