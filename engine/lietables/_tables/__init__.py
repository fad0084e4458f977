"""From specs to verified records: spec -> jobs -> joblib -> checks -> cache."""
