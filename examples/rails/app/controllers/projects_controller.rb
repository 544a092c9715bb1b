class ProjectsController < ApplicationController
  before_action :set_project, only: %i[show edit update]

  def index
    @projects = Project.includes(:team).order(:name)
  end

  # <page-refresh> names the version that it has.
  def show
    head :no_content if params[:version] == @project.version
  end

  def new
    @project = Project.new
  end

  def edit; end

  def create
    @project = Project.new
    save_or_render :new
  end

  def update
    save_or_render :edit
  end

  private

  def set_project
    @project = Project.find(params[:id])
  end

  def save_or_render(template)
    if @project.update(project_params)
      redirect_to @project, status: :see_other
    else
      render template, status: 422
    end
  end

  def project_params
    params.require(:project)
          .permit(:name, :description, :team_id, :lead_id, labels: [], tasks_attributes: %i[id title _destroy])
  end
end
