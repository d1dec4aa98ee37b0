CREATE TABLE IF NOT EXISTS members (id INTEGER PRIMARY KEY, name TEXT, email TEXT UNIQUE, lat REAL, lon REAL);
CREATE TABLE IF NOT EXISTS tools (id INTEGER PRIMARY KEY, owner REFERENCES members, name TEXT, category TEXT);
CREATE TABLE IF NOT EXISTS loans (id INTEGER PRIMARY KEY, tool REFERENCES tools, first_day, last_day, state TEXT);
-- To roll back: DROP TABLE loans; DROP TABLE tools; DROP TABLE members;
