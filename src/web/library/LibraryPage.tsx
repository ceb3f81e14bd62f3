import { useState, type ReactNode } from "react";
import { searchOf, useAddress, useFirstParams } from "../ui/useAddress.js";
import { useDebounced } from "../ui/useDebounced.js";
import { ActivityFeed } from "./ActivityFeed.js";
import { GraphList, InstanceList, RunList } from "./lists.js";
import { Welcome } from "./Welcome.js";

const TABS = ["Instances", "Runs", "Graphs"];

export function LibraryPage(): ReactNode {
  const params = useFirstParams();
  const [tab, setTab] = useState(TABS.find((name) => name.toLowerCase() === params.get("show")) ?? TABS[0]);
  const [typed, setTyped] = useState(params.get("search") ?? "");
  useAddress(searchOf({ show: tab !== TABS[0] && tab.toLowerCase(), search: typed }));
  const search = useDebounced(typed.trim());

  return (
    <div className="library">
      <title>Library · tjoin</title>
      <Welcome />
      <section className="card" aria-label="Saved things">
        <div className="toolbar">
          <div className="tabs" role="group" aria-label="Show">
            {TABS.map((name) => (
              <button key={name} aria-pressed={name === tab} onClick={() => setTab(name)}>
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
