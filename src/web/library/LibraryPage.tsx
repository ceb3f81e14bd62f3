import { useState, type ReactNode } from "react";
import { useSearchParams } from "wouter";
import { useDebounced } from "../ui/useDebounced.js";
import { ActivityFeed } from "./ActivityFeed.js";
import { GraphList, InstanceList, RunList } from "./lists.js";
import { Welcome } from "./Welcome.js";

const TABS = ["Instances", "Runs", "Graphs"];

export function LibraryPage(): ReactNode {
  const [params, setParams] = useSearchParams();
  const tab = TABS.find((name) => name.toLowerCase() === params.get("show")) ?? TABS[0];
  const [typed, setTyped] = useState("");
  const search = useDebounced(typed.trim());

  return (
    <div className="library">
      <title>Library · tjoin</title>
      <Welcome />
      <section className="card" aria-label="Saved things">
        <div className="toolbar">
          <div className="tabs" role="group" aria-label="Show">
            {TABS.map((name) => (
              <button
                key={name}
                aria-pressed={name === tab}
                onClick={() => setParams({ show: name.toLowerCase() }, { replace: true })}
              >
                {name}
              </button>
            ))}
          </div>
          <input
            type="search"
            aria-label="Search"
            placeholder="Search names, descriptions and tags"
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </div>
        {tab === "Instances" && <InstanceList search={search} />}
        {tab === "Runs" && <RunList filter={{ search }} />}
        {tab === "Graphs" && <GraphList search={search} />}
      </section>
      <ActivityFeed />
    </div>
  );
}
