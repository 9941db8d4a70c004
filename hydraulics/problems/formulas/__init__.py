"""The formula language: its words, its parser, its dimensions and its printing."""
