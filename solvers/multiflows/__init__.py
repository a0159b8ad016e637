"""Multiflows: Frank, Karzanov and Sebő's three problems, and Seymour's planar flows."""
