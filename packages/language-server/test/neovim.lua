-- Opens a file as a user would, with the manual's set-up, and prints what the editor shows.
local seen = {}

local function wait(what, condition)
  assert(vim.wait(30000, condition, 20), "Timed out waiting for " .. what)
end

local function marks()
  return vim.tbl_map(function(mark)
    local line = vim.api.nvim_buf_get_lines(0, mark.lnum, mark.lnum + 1, true)[1]
    return mark.code .. " " .. line:sub(mark.col + 1, mark.end_col)
  end, vim.diagnostic.get(0))
end

local function set_line(number, text)
  vim.api.nvim_buf_set_lines(0, number - 1, number, true, { text })
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then
      return table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, true), "\n")
    end
  end
end

local function run()
  vim.cmd("edit api.yaml")
  wait("a diagnostic", function() return #marks() > 0 end)
  seen.opened = marks()

  vim.ui.select = function(items, _, choose) choose(items[1]) end
  vim.api.nvim_win_set_cursor(0, { 3, 0 })
  vim.lsp.buf.code_action()
  wait("the fix", function() return #marks() == 0 end)
  seen.fixed = vim.api.nvim_get_current_line()

  vim.api.nvim_win_set_cursor(0, { 3, 12 })
  vim.lsp.buf.hover()
  wait("the hover", floating_text)
  seen.hover = floating_text()

  local typed = "  - url: https://example.com/😀/{"
  set_line(3, typed)
  wait("a diagnostic on typing", function() return #marks() > 0 end)
  local position = { line = 2, character = #typed - 2 }
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = position }
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/completion", params, 30000))
  vim.lsp.util.apply_text_edits({ answer.result[1].textEdit }, vim.api.nvim_get_current_buf(), "utf-16")
  seen.completed = vim.api.nvim_get_current_line()

  set_line(3, typed)
  wait("the same diagnostic", function() return marks()[1] == "server-url {" end)
  vim.fn.writefile({ "rules: { server-url: off }" }, "uri-template-lint.config.yaml")
  wait("the configuration", function() return not vim.tbl_contains(marks(), "server-url {") end)
end

local _, failure = pcall(run)
seen.failure = failure
io.stdout:write(vim.fn.json_encode(seen))
vim.cmd("qa!")
