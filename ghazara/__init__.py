"""The site: its settings, its command, its pages, its API and its LTI tool."""
