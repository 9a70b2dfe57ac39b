"""The one evaluator for every "what if": these facts changed, so what follows?"""
