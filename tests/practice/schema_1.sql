-- A record as schema 1 stores it. Never edit this: later versions must open it.
BEGIN TRANSACTION;
CREATE TABLE cards (problem TEXT PRIMARY KEY, due TEXT NOT NULL, card TEXT NOT NULL);
INSERT INTO "cards" VALUES('cfr-1','2027-03-03T09:00:00+00:00','{"card_id": 0, "state": 2, "step": null, "stability": 2.3065, "difficulty": 2.118103970459016, "due": "2027-03-03T09:00:00+00:00", "last_review": "2027-03-01T09:00:00+00:00"}');
CREATE TABLE events (id INTEGER PRIMARY KEY, sitting INTEGER NOT NULL REFERENCES sittings, at TEXT NOT NULL,
       part TEXT NOT NULL, kind TEXT NOT NULL, answer TEXT, verdict TEXT, mistake TEXT);
INSERT INTO "events" VALUES(1,1,'2027-03-01T09:00:00+00:00','a','answer','0.958','correct',NULL);
INSERT INTO "events" VALUES(2,2,'2027-03-01T09:00:00+00:00','a','skip',NULL,NULL,NULL);
INSERT INTO "events" VALUES(3,2,'2027-03-01T09:00:00+00:00','b','answer','0.123','incorrect',NULL);
CREATE TABLE sittings (id INTEGER PRIMARY KEY, problem TEXT NOT NULL, seed TEXT, params TEXT NOT NULL,
       exam INTEGER NOT NULL, started TEXT NOT NULL, finished TEXT, score REAL);
INSERT INTO "sittings" VALUES(1,'cfr-1',NULL,'{"theta":"1750","d":"75"}',0,'2027-03-01T09:00:00+00:00','2027-03-01T09:00:00+00:00',1.0);
INSERT INTO "sittings" VALUES(2,'ch52-2','5','{"a":"0.0015","t1":"50"}',0,'2027-03-01T09:00:00+00:00',NULL,NULL);
CREATE INDEX events_by_sitting ON events (sitting);
COMMIT;
PRAGMA user_version = 1;
